paths: {zh: 台站记录文件（xlsx、YAML 或 JSON）, en: "Inventories (xlsx, YAML or JSON)"}
all: {zh: 同时列出符合和不适用的项目, en: Also list what passes and what does not apply}

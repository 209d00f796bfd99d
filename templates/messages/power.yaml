# {a} is the function's argument.
stages_between: {zh: "{a}中前后相邻的两级", en: "successive stages among {a}"}

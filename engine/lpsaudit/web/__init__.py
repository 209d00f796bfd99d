"""The local web page. The server keeps no session: each request brings the file and the edits made to it."""

"""`lpsaudit design`: one module for each subcommand."""

from lpsaudit.cli.app import new_app
from lpsaudit.cli.commands.design.rods import rods
from lpsaudit.cli.commands.design.spds import spds

app = new_app()
app.callback()(lambda: None)
app.command(help="rods.command")(rods)
app.command(help="spds.command")(spds)

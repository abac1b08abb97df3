from django.db import models

from annotation.models import Alignment


class Doubt(models.Model):
    """A cell of a finished pair on which a model strongly disagrees with the person."""

    alignment = models.ForeignKey(Alignment, models.CASCADE, related_name="+")
    revision = models.PositiveIntegerField(help_text="The one checked.")
    token_version = models.PositiveIntegerField()
    source = models.PositiveIntegerField()
    target = models.PositiveIntegerField()
    is_linked = models.BooleanField(help_text="By the person. If not, the model misses the link.")
    strength = models.FloatField(help_text="The model's confidence in its own view, up to 1.")
    is_dismissed = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Doubt of {self.source}-{self.target} in {self.alignment}"

    @property
    def stands(self) -> bool:
        links, cell = self.alignment.link_set, (self.source, self.target)
        return cell in links.sure_cells if self.is_linked else cell not in links.cells

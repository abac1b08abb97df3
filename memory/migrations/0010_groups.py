from django.apps.registry import Apps
from django.db import migrations, models

from annotation.bitext.metrics import fixes
from annotation.models.links import unpacked


def count_fixes(apps: Apps, schema_editor: object) -> None:
    """The plot counted links. Each pair's first finish is in its history, so it can be recounted."""
    revisions = apps.get_model("annotation", "Revision").objects
    counted = apps.get_model("memory", "FirstSuggestions").objects.filter(
        corrections__isnull=False, token_version=models.F("alignment__pair__token_version")
    )
    for pk in list(counted.values_list("pk", flat=True)):
        first = counted.get(pk=pk)
        done = revisions.filter(alignment=first.alignment_id, status="done")
        if finished := done.order_by("revision").first():
            proposed, wanted = (unpacked(row.links) for row in (first, finished))
            counted.filter(pk=pk).update(corrections=fixes(proposed, wanted))


class Migration(migrations.Migration):
    dependencies = [("memory", "0009_training_examples")]

    operations = [
        migrations.AddField(
            model_name="suggestions",
            name="groups",
            field=models.JSONField(default=dict, help_text="With their alternatives and doubts."),
        ),
        migrations.AlterField(
            model_name="firstsuggestions",
            name="corrections",
            field=models.PositiveIntegerField(
                help_text="Fixes. Null until it is first done.", null=True
            ),
        ),
        migrations.RunPython(count_fixes, migrations.RunPython.noop),
    ]

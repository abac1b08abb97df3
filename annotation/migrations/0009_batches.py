import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    """Names in Python alone. The table is as it was."""

    dependencies = [("annotation", "0008_safety")]

    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterModelTable("Chunk", "annotation_chunk"),
                migrations.RenameModel("Chunk", "Batch"),
                migrations.AlterModelOptions(
                    "Batch", {"ordering": ["stage", "pk"], "verbose_name_plural": "batches"}
                ),
                migrations.AlterField(
                    "Batch",
                    "job",
                    models.ForeignKey(
                        "annotation.job", django.db.models.deletion.CASCADE, related_name="batches"
                    ),
                ),
                migrations.AlterField(
                    "Batch",
                    "stage",
                    models.PositiveSmallIntegerField(
                        default=0,
                        help_text="No batch starts before all those of earlier stages have ended.",
                    ),
                ),
            ]
        )
    ]

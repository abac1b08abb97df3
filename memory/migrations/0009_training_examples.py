from django.db import migrations, models
from django.db.models.deletion import CASCADE


class Migration(migrations.Migration):
    """Names in Python alone. The tables are as they were."""

    dependencies = [("memory", "0008_preferred_translations")]

    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterModelTable("RewordedPair", "memory_rewordedpair"),
                migrations.RenameModel("RewordedPair", "EditedPair"),
                migrations.AlterModelTable("Lesson", "memory_lesson"),
                migrations.RenameModel("Lesson", "TrainingExample"),
                migrations.AlterField(
                    "TrainingExample",
                    "layer",
                    models.ForeignKey(
                        "annotation.layer",
                        CASCADE,
                        db_index=False,
                        related_name="training_examples",
                    ),
                ),
                migrations.RenameField("FragmentExample", "lesson", "training_example"),
                migrations.AlterField(
                    "FragmentExample",
                    "training_example",
                    models.ForeignKey(
                        "memory.trainingexample",
                        CASCADE,
                        db_column="lesson_id",
                        related_name="examples",
                    ),
                ),
            ]
        )
    ]

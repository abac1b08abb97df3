from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("memory", "0012_starting_model"),
    ]

    operations = [
        migrations.AddField(
            model_name="suggestions",
            name="shed_until",
            field=models.DateTimeField(
                help_text="If set, they are for the blank pair, and serve every revision.",
                null=True,
            ),
        ),
    ]

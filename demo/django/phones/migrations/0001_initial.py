from django.db import migrations, models
import django.db.models.deletion


class Migration(migrations.Migration):

    initial = True

    dependencies = [
    ]

    operations = [
        migrations.CreateModel(
            name='Restaurant',
            fields=[
                ('id', models.AutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=100)),
                ('city', models.CharField(choices=[('7495', 'Moscow'), ('7812', 'Saint Petersburg'), ('73812', 'Omsk')], default='7495', max_length=6)),
                ('phone', models.CharField(max_length=200, verbose_name='phones')),
            ],
        ),
        migrations.CreateModel(
            name='Branch',
            fields=[
                ('id', models.AutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('address', models.CharField(max_length=100)),
                ('phone', models.CharField(blank=True, max_length=200, null=True, unique=True, verbose_name='phones')),
                ('restaurant', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, to='phones.restaurant')),
            ],
            options={
                'verbose_name_plural': 'branches',
            },
        ),
    ]

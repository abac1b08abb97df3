"""The factories, run on a real site's database. `Site.seed` calls these."""

import json
import sys

from django.db import connection

from annotation.actions.accounts import create_token
from annotation.models import Corpus
from tests.support.factories import make_corpus, make_user
from tests.support.notation import pair


def account(name, site_admin):
    return create_token(make_user(name, is_superuser=site_admin), "tests")


def corpus(pairs, languages, fields):
    return make_corpus([pair(*sides) for sides in pairs], languages=languages, **fields).pk


def change(corpus_id, fields):
    Corpus.objects.filter(pk=corpus_id).update(**fields)


def serve():
    for line in sys.stdin:
        function, *arguments = json.loads(line)
        print(json.dumps(globals()[function](*arguments)), flush=True)
        connection.close()  # A test may stop or replace the database before the next call.

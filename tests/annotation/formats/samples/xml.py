from annotation.formats.common.losses import KINDS
from tests.annotation.formats.files import written
from tests.annotation.formats.fixtures import HEADER, RECORDS
from tests.annotation.formats.samples import Sample

SAMPLE = Sample((written("xml", HEADER, RECORDS)[0].decode(), None, None), KINDS)

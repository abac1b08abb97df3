from annotation.models.alignments import Alignment, Revision, Status
from annotation.models.corpora import Corpus
from annotation.models.jobs import Chunk, Job, JobStatus
from annotation.models.layers import Layer, LayerKind
from annotation.models.members import Membership, Role
from annotation.models.pairs import Pair
from annotation.models.tokens import PersonalToken
from annotation.models.uploads import Upload

__all__ = [
    "Alignment",
    "Chunk",
    "Corpus",
    "Job",
    "JobStatus",
    "Layer",
    "LayerKind",
    "Membership",
    "Pair",
    "PersonalToken",
    "Revision",
    "Role",
    "Status",
    "Upload",
]

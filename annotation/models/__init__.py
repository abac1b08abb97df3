from annotation.models.alignments import Alignment, Revision, Status
from annotation.models.assignments import Assignment
from annotation.models.corpora import Corpus
from annotation.models.decisions import Decision, DecisionStep, Verdict
from annotation.models.discussion import Comment, Notice, Thread
from annotation.models.documents import Document
from annotation.models.exports import ExportReport
from annotation.models.faults import Fault
from annotation.models.guidelines import GuidelinesVersion
from annotation.models.invitations import Invitation
from annotation.models.jobs import Batch, Job, JobStatus
from annotation.models.layers import Layer, LayerKind
from annotation.models.members import Membership, Role
from annotation.models.pair_edits import PairEdit, ReplacedAlignment
from annotation.models.pairs import Pair
from annotation.models.releases import PublishedPage, Release
from annotation.models.repairs import Repair
from annotation.models.submissions import Submission
from annotation.models.tokens import PersonalToken
from annotation.models.uploads import Upload

__all__ = [
    "Alignment",
    "Assignment",
    "Batch",
    "Comment",
    "Corpus",
    "Decision",
    "DecisionStep",
    "Document",
    "ExportReport",
    "Fault",
    "GuidelinesVersion",
    "Invitation",
    "Job",
    "JobStatus",
    "Layer",
    "LayerKind",
    "Membership",
    "Notice",
    "Pair",
    "PairEdit",
    "PersonalToken",
    "PublishedPage",
    "Release",
    "Repair",
    "ReplacedAlignment",
    "Revision",
    "Role",
    "Status",
    "Submission",
    "Thread",
    "Upload",
    "Verdict",
]

"""Who may see and do what. Every page and route starts here."""

from dataclasses import dataclass
from enum import Enum
from uuid import UUID

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db.models import Count, Exists, OuterRef, Q, QuerySet
from django.http import Http404
from django.utils.functional import cached_property

from annotation.db.rows import row_of
from annotation.models import (
    Comment,
    Corpus,
    Decision,
    ExportReport,
    Job,
    Layer,
    LayerKind,
    Membership,
    Notice,
    Release,
    Role,
    Thread,
)
from annotation.queries.corpora import comments_in, layer_among


class Permission(Enum):
    """Each is worded to follow "may not"."""

    READ = "read it"
    ANNOTATE = "draw links"
    COMPARE = "see other people's work"
    CURATE = "curate it"
    RUN_JOBS = "start or cancel jobs"
    EXPORT = "export layers"
    MANAGE = "change its settings, members or releases"


MIN_ROLE = {
    Permission.READ: Role.VIEWER,
    Permission.ANNOTATE: Role.ANNOTATOR,
    Permission.COMPARE: Role.VIEWER,
    Permission.CURATE: Role.CURATOR,
    Permission.RUN_JOBS: Role.CURATOR,
    Permission.EXPORT: Role.ADMIN,
    Permission.MANAGE: Role.ADMIN,
}


@dataclass
class Access:
    """One person's standing in one corpus."""

    user: User
    corpus: Corpus
    role: Role

    def least_role(self, permission: Permission) -> Role:
        if permission == Permission.COMPARE and self.corpus.is_blind:
            return Role.CURATOR
        return MIN_ROLE[permission]

    def can(self, permission: Permission) -> bool:
        ladder = list(Role)
        return ladder.index(self.role) >= ladder.index(self.least_role(permission))

    def require(self, permission: Permission) -> None:
        if not self.can(permission):
            raise PermissionDenied(
                f"As {self.role.value} of this corpus, you may not {permission.value}. "
                f"That takes the role of {self.least_role(permission).value}."
            )

    @cached_property
    def may(self) -> dict[str, bool]:
        """For templates: `access.may.export`."""
        return {permission.name.lower(): self.can(permission) for permission in Permission}

    @cached_property
    def own_layer(self) -> Layer | None:
        """None until the person's first save."""
        if layer := row_of(Layer, corpus_id=self.corpus.pk, owner_id=self.user.pk):
            layer.corpus = self.corpus
        return layer

    def layers(self) -> QuerySet[Layer]:
        """The layers that this person may see. An aligner's may have learned from anyone's."""
        layers = self.corpus.layers.all()
        return layers if self.can(Permission.COMPARE) else layers.filter(owner=self.user)

    def layer_named(self, name: str) -> Layer:
        return layer_among(self.layers(), name, self.corpus)

    @cached_property
    def gold(self) -> Layer | None:
        """None until something is settled, and for those who may not see it."""
        return self.layers().filter(kind=LayerKind.GOLD).first()

    def export_reports(self) -> QuerySet[ExportReport]:
        return self.corpus.export_reports.filter(user=self.user)

    def comments(self) -> QuerySet[Comment]:
        """The comments that this person may see."""
        comments = comments_in(self.corpus)
        return comments if self.can(Permission.COMPARE) else comments.filter(author=self.user)

    def threads(self) -> QuerySet[Thread]:
        """A thread's words are its starter's, so a blind member sees only those they started."""
        comments = self.comments().filter(thread=OuterRef("pk"))
        threads = Thread.objects.filter(Exists(comments.exclude(text="")), pair__corpus=self.corpus)
        if self.can(Permission.COMPARE):
            return threads
        earlier = Comment.objects.filter(thread=OuterRef("thread"), pk__lt=OuterRef("pk"))
        return threads.filter(Exists(comments.filter(~Exists(earlier))))


def corpora_of(user: User) -> QuerySet[Corpus]:
    """The site's admins belong to every corpus: one imported by command has no other member."""
    corpora = Corpus.objects.ready()
    return corpora if user.is_superuser else corpora.filter(memberships__user=user)


def deleted_corpora_of(user: User) -> QuerySet[Corpus]:
    """Those that a person may bring back, the latest first."""
    corpora = Corpus.objects.recoverable().order_by("-deleted_at")
    if user.is_superuser:
        return corpora
    return corpora.filter(memberships__user=user, memberships__role=Role.ADMIN)


def corpus_to_undelete(user: User, corpus_id: int) -> Corpus:
    """It may be back already: the request is a repeat, or another admin was quicker."""
    deleted = deleted_corpora_of(user).filter(pk=corpus_id).first()
    return deleted or access_to(user, corpus_id, Permission.MANAGE).corpus


def standing_in(user: User, corpus_id: int) -> Access | None:
    corpus = row_of(Corpus, id=corpus_id)
    if corpus is None or not corpus.is_ready:
        return None
    if user.is_superuser:
        return Access(user, corpus, Role.ADMIN)
    membership = row_of(Membership, corpus_id=corpus_id, user_id=user.pk)
    return Access(user, corpus, Role(membership.role)) if membership else None


def access_to(user: User, corpus_id: int, permission: Permission = Permission.READ) -> Access:
    """Fetch a corpus for a person. To anyone but its members, it does not exist."""
    access = standing_in(user, corpus_id)
    if access is None:
        raise Http404("There is no such corpus, or you are not a member of it.")
    access.require(permission)
    return access


def accesses_of(user: User) -> list[Access]:
    """A person's standing in each corpus that they may read."""
    if user.is_superuser:
        return [Access(user, corpus, Role.ADMIN) for corpus in corpora_of(user)]
    memberships = user.memberships.filter(corpus__in=corpora_of(user)).select_related("corpus")
    return [
        Access(user, one.corpus, Role(one.role)) for one in memberships.order_by("corpus__name")
    ]


def decisions_of(user: User) -> QuerySet[Decision]:
    """Those that a person may undo, the latest first, each with its number of `pairs`."""
    editable = [access.corpus for access in accesses_of(user) if access.can(Permission.ANNOTATE)]
    decisions = user.decisions.filter(steps__saved__alignment__layer__corpus__in=editable)
    return decisions.annotate(pairs=Count("steps")).order_by("-pk")


def jobs_of(user: User) -> QuerySet[Job]:
    """An import is its author's until it is ready. Blind members see no job: jobs name layers."""
    own_import = Q(started_by=user) & (Q(corpus=None) | Q(corpus__is_ready=False))
    own_import &= Q(corpus__deleted_at=None)
    open_to_them = corpora_of(user)
    if not user.is_superuser:
        curated = user.memberships.filter(role__in=(Role.CURATOR, Role.ADMIN)).values("corpus")
        open_to_them = open_to_them.filter(Q(is_blind=False) | Q(pk__in=curated))
    the_sites_own = Q(corpus=None, started_by=None) if user.is_superuser else Q()
    return Job.objects.filter(own_import | the_sites_own | Q(corpus__in=open_to_them))


def notices_of(user: User) -> QuerySet[Notice]:
    """Judged on each reading: roles and blindness change after a notice is sent."""
    notices = Notice.objects.filter(user=user)
    corpora = corpora_of(user).filter(pk__in=notices.values("comment__thread__pair__corpus"))
    readable = Q(pk__in=[])
    for corpus_id in corpora.values_list("pk", flat=True):
        comments = access_to(user, corpus_id).comments()
        readable |= Q(Exists(comments.filter(pk=OuterRef("comment"))))
    return notices.filter(readable)


def published_release(public_id: UUID) -> Release:
    """The one thing that needs no account."""
    published = Release.objects.filter(
        public_id=public_id, is_published=True, corpus__is_ready=True
    )
    if release := published.defer("gzipped_xml").first():
        return release
    raise Http404("Nothing is published at this address. It may have been withdrawn.")


def require_may_cancel(user: User, job: Job) -> None:
    if job.started_by_id != user.pk and not user.is_superuser:
        access_to(user, job.corpus_id or 0, Permission.RUN_JOBS)


def require_site_admin(user: User, deed: str) -> None:
    if not user.is_superuser:
        raise PermissionDenied(f"Only an admin of the whole site may {deed}.")

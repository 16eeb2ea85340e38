from typing import Any, ClassVar, Self

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.core.validators import RegexValidator
from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone

from classroom.site.revisions import digest


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.normalize_username(username or ""))

    def create_user(self, username: str, password: str | None, **fields: Any) -> "User":
        user = User(username=User.normalize_username(username), **fields)
        user.set_password(password)
        user.save()
        return user

    def owner(self) -> "User | None":
        return self.filter(is_owner=True).first()


class User(AbstractBaseUser):
    username = models.CharField(
        max_length=40,
        unique=True,
        validators=[RegexValidator(r"^[\w.-]+\Z", "Use only letters, digits, dots and dashes.")],
        error_messages={"unique": "That username is taken. Try adding a number."},
    )
    first_name = models.CharField(max_length=80)
    last_name = models.CharField(max_length=80, blank=True)
    is_teacher = models.BooleanField(default=False)
    is_owner = models.BooleanField(default=False)  # The teacher who answers for the site.
    is_active = models.BooleanField(default=True)
    must_change_password = models.BooleanField(default=False)  # Theirs came on a card.
    card_issued_by = models.ForeignKey(
        "self", models.SET_NULL, null=True, blank=True, related_name="+"
    )
    sign_outs = models.PositiveIntegerField(default=0)  # Adding one ends every session.
    joined_at = models.DateTimeField(default=timezone.now)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"
    is_from_outside = False  # Set by the middleware, for a sign-in that gave no password.

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def last_name_first(self) -> str:
        return ", ".join(filter(None, (self.last_name, self.first_name)))

    @property
    def name_and_username(self) -> str:
        return f"{self} ({self.username})"

    @property
    def password_stamp(self) -> str:
        """A page sends it back, so that reloading a new card does not replace that card."""
        return digest(self.password)

    @property
    def has_own_password(self) -> bool:
        return self.has_usable_password() and not self.must_change_password

    @property
    def acts_as_owner(self) -> bool:
        """An LMS's "log in as" cannot be told from its user, so this takes a password."""
        return self.is_owner and not self.is_from_outside

    @property
    def is_in_use(self) -> bool:
        """Whether someone has made it their own. One who comes from an LMS needs no password."""
        return self.has_own_password or bool(self.last_login and not self.has_usable_password())

    def get_session_auth_hash(self) -> str:
        return super().get_session_auth_hash() + str(self.sign_outs or "")

    def is_still_signed_in(self) -> bool:
        """Since this copy was read. It stays true until the transaction ends."""
        unchanged = User.objects.filter(pk=self.pk, sign_outs=self.sign_outs)
        return unchanged.select_for_update(no_key=True).exists()

    @classmethod
    def normalize_username(cls, username: Any) -> Any:
        # Phones capitalise the first letter of whatever is typed.
        return super().normalize_username(username).lower()


class SignInProviderQuerySet(models.QuerySet["SignInProvider"]):
    def offered(self) -> Self:
        return self.all() if settings.HAS_LMS else self.none()


class SignInProvider(models.Model):
    """The school's own Google Workspace or Microsoft Entra."""

    class Kind(models.TextChoices):
        GOOGLE = "google"
        MICROSOFT = "microsoft"

    kind = models.CharField(max_length=20, choices=Kind, unique=True)
    client_id = models.CharField(max_length=255)
    sealed_secret = models.TextField()
    domains = models.JSONField(default=list, blank=True)  # Google's.
    tenant = models.CharField(max_length=36, blank=True)  # Microsoft's.

    objects = SignInProviderQuerySet.as_manager()

    class Meta:
        ordering = ("kind",)

    def __str__(self) -> str:
        return self.get_kind_display()


class IdentityQuerySet(models.QuerySet["Identity"]):
    def usable(self) -> Self:
        if not settings.HAS_LMS:
            return self.none()
        offered = SignInProvider.objects.values("kind")
        return self.filter(Q(platform__is_connected=True) | Q(provider__in=offered))

    def only_ways_in(self) -> Self:
        others = Identity.objects.usable().filter(user=OuterRef("user")).exclude(pk=OuterRef("pk"))
        return self.filter(~Exists(others), user__password__startswith=UNUSABLE_PASSWORD_PREFIX)


class Identity(models.Model):
    """Someone as one LMS, or one provider, knows them. Only these sign in without a password."""

    user = models.ForeignKey(User, models.CASCADE, related_name="identities")
    platform = models.ForeignKey(
        "Platform", models.CASCADE, null=True, blank=True, related_name="identities"
    )
    # Not a key, so that links outlast the provider's being turned off and set up again.
    provider = models.CharField(max_length=20, choices=SignInProvider.Kind, blank=True)
    subject = models.CharField(max_length=255)
    known_as = models.CharField(max_length=254, blank=True)  # For people to read, and no more.
    by_password = models.BooleanField(default=False)  # If so, resetting that undoes it.
    linked_at = models.DateTimeField(default=timezone.now)

    objects = IdentityQuerySet.as_manager()

    class Meta:
        ordering = ("pk",)
        constraints = (
            models.UniqueConstraint(fields=("platform", "subject"), name="one_account_an_lms_user"),
            models.UniqueConstraint(fields=("platform", "user"), name="one_lms_user_an_account"),
            models.UniqueConstraint(
                fields=("provider", "subject"),
                condition=Q(platform=None),
                name="one_account_a_school_user",
            ),
            models.UniqueConstraint(
                fields=("provider", "user"),
                condition=Q(platform=None),
                name="one_school_user_an_account",
            ),
        )

    def __str__(self) -> str:
        return f"{self.source} ({self.known_as})" if self.known_as else self.source

    @property
    def source(self) -> str:
        return str(self.platform or self.get_provider_display())


class InvitationQuerySet(models.QuerySet["Invitation"]):
    def unexpired(self) -> Self:
        return self.filter(expires_at__gt=timezone.now())


class Invitation(models.Model):
    """A link that makes one teacher. Only a hash of its token is stored."""

    token_hash = models.CharField(max_length=64, unique=True)
    course = models.ForeignKey("Course", models.CASCADE, null=True, blank=True)  # To co-teach.
    inviter = models.ForeignKey(User, models.CASCADE, null=True, blank=True, related_name="+")
    expires_at = models.DateTimeField()

    objects = InvitationQuerySet.as_manager()

    def __str__(self) -> str:
        return f"Invitation until {self.expires_at}"


class SiteSettings(models.Model):
    """There is at most one. Without it the defaults hold."""

    teachers_may_invite = models.BooleanField(default=True)

    def __str__(self) -> str:
        return "Site settings"

    @classmethod
    def current(cls) -> Self:
        return cls.objects.first() or cls()

    @classmethod
    def change(cls, **values: Any) -> None:
        cls.objects.update_or_create(pk=1, defaults=values)


class Act(models.Model):
    """Something done to an account, or to who may teach. These are only ever added."""

    class Kind(models.TextChoices):
        MADE_OWNER = "made-owner", "made the owner’s account"
        INVITED = "invited", "invited a teacher"
        INVITED_TO = "invited-to", "invited a co-teacher to {course}"
        WITHDREW = "withdrew", "withdrew an invitation"
        WITHDREW_ALL = "withdrew-all", "withdrew the invitations to {course}"
        ACCEPTED = "accepted", "accepted an invitation from {subject}"
        ACCEPTED_TO = "accepted-to", "accepted an invitation to {course}"
        ADDED_TEACHER = "added-teacher", "added {subject} to the teachers of {course}"
        REMOVED_TEACHER = "removed-teacher", "removed {subject} from the teachers of {course}"
        DISABLED = "disabled", "disabled {subject}"
        ENABLED = "enabled", "enabled {subject}"
        HANDED_OVER = "handed-over", "handed the site to {subject}"
        LET_INVITE = "let-invite", "let teachers invite co-teachers"
        BARRED_INVITING = "barred-inviting", "stopped teachers inviting co-teachers"
        RESET = "reset", "reset the password of {subject}"
        MADE_CARDS = "made-cards", "made sign-in cards for {course}"
        IMPORTED = "imported", "imported a class list into {course}"
        CORRECTED = "corrected", "changed the name or ids of {subject} in {course}"
        MOVED = "moved", "moved {subject} to {course}"
        REMOVED = "removed", "removed {subject} from {course}"
        RESTORED = "restored", "restored {subject} to {course}"
        DELETED = "deleted", "deleted a student of {course}"
        DELETED_COURSE = "deleted-course", "deleted {course}"
        GAVE_PLACE = "gave-place", "gave {subject} the place of {other} in {course}"
        ADMITTED = "admitted", "let {subject} join {course}"
        TURNED_DOWN = "turned-down", "turned down a request to join {course}"
        MERGED = "merged", "merged {other} into {subject} in {course}"
        ERASED_PHOTO = "erased-photo", "erased a photo from the work of {subject} in {course}"
        DOWNLOADED = "downloaded", "downloaded a backup"
        CONNECTED = "connected", "connected {other}"
        RECONFIGURED = "reconfigured", "changed the connection to {other}"
        DISCONNECTED = "disconnected", "disconnected {other}"
        DELETED_LMS = "deleted-lms", "deleted the connection to {other}"
        REPLACED_KEY = "replaced-key", "replaced the key that signs for the site"
        ARRIVED = "arrived", "made a teacher’s account from {other}"
        ARRIVED_TO = "arrived-to", "came from {other} to teach {course}"
        LINKED_COURSE = "linked-course", "linked {course} to {other}"
        UNLINKED_COURSE = "unlinked-course", "unlinked {course} from {other}"
        LINKED = "linked", "linked {subject} to {other}"
        UNLINKED = "unlinked", "unlinked {subject} from {other}"
        LINKED_OWN = "linked-own", "{subject} gave their password to link to {other}"
        UNLINKED_OWN = "unlinked-own", "{subject} unlinked their account from {other}"

    actor = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    kind = models.CharField(max_length=20)  # No `choices`, so that rewording needs no migration.
    subject = models.ForeignKey(User, models.SET_NULL, null=True, related_name="acts_on")
    # The account that the subject's replaced, or an LMS. It is cleared with a deleted subject.
    other = models.CharField(max_length=210, blank=True)
    course_name = models.CharField(max_length=120, blank=True)  # It outlives the course.
    made_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        """What follows the actor's name."""
        return Act.Kind(self.kind).label.format(
            subject=self.subject.name_and_username if self.subject else "a deleted student",
            other=self.other or "another account",
            course=f"“{self.course_name}”",
        )

    @property
    def is_subjects_own(self) -> bool:
        return self.kind in (Act.Kind.LINKED_OWN, Act.Kind.UNLINKED_OWN)

from typing import Any, ClassVar, Self

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.validators import RegexValidator
from django.db import models
from django.utils import timezone


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.normalize_username(username or ""))

    def create_user(self, username: str, password: str | None, **fields: Any) -> "User":
        user = User(username=User.normalize_username(username), **fields)
        user.set_password(password)
        user.save()
        return user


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
    is_owner = models.BooleanField(default=False)  # The first teacher, who answers for the site.
    must_change_password = models.BooleanField(default=False)  # Theirs came on a card.
    joined_at = models.DateTimeField(default=timezone.now)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def last_name_first(self) -> str:
        return ", ".join(filter(None, (self.last_name, self.first_name)))

    @classmethod
    def normalize_username(cls, username: Any) -> Any:
        # Phones capitalise the first letter of whatever is typed.
        return super().normalize_username(username).lower()


class InvitationQuerySet(models.QuerySet["Invitation"]):
    def unexpired(self) -> Self:
        return self.filter(expires_at__gt=timezone.now())


class Invitation(models.Model):
    """A link that makes one teacher. Only a hash of its token is stored."""

    token_hash = models.CharField(max_length=64, unique=True)
    course = models.ForeignKey("Course", models.CASCADE, null=True, blank=True)  # To co-teach.
    expires_at = models.DateTimeField()

    objects = InvitationQuerySet.as_manager()

    def __str__(self) -> str:
        return f"Invitation until {self.expires_at}"

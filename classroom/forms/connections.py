"""The owner's details of an LMS, and of the school's sign-in. It needs the `lms` extra."""

import re
from typing import Any
from uuid import UUID

from django import forms

from classroom.accounts.models import SignInProvider
from classroom.forms.base import GuardedForm
from classroom.forms.fields import LineField
from classroom.lms.models import Platform
from classroom.lti.registration import usual_audience
from classroom.outbound.sealing import seal, unseal
from classroom.site.origins import is_secure, origin_of
from classroom.sso.claims import PERSONAL_TENANT

PRIVATE_NETWORK = "The LMS is on the school’s own network, and not on the internet"
_DOMAIN = re.compile(r"([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.){1,9}[a-z][a-z0-9-]{1,62}")
_ANYONES = {"gmail.com", "googlemail.com"}


def _require_secure(url: str) -> None:
    if not is_secure(url) or " " in url:
        raise forms.ValidationError("Give a whole address that begins with https://.")


class AddressField(LineField):
    default_validators = [_require_secure]


class ListField(LineField):
    """Words with spaces or commas between them."""

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=1000, **options)

    def prepare_value(self, value: Any) -> Any:
        return " ".join(value) if isinstance(value, list) else value

    def has_changed(self, initial: Any, data: Any) -> bool:
        return super().has_changed(self.prepare_value(initial), data)

    def clean(self, value: Any) -> list[str]:
        if not (words := re.findall(r"[^\s,;]+", super().clean(value))):
            raise forms.ValidationError(self.error_messages["required"])
        return words


class RegistrationLinkForm(forms.Form):
    is_private = forms.BooleanField(label=PRIVATE_NETWORK, required=False)


class PlatformForm(GuardedForm, forms.ModelForm):  # type: ignore[type-arg]
    addresses = ListField(
        label="Its address",
        help_text="As people type it, such as https://school.instructure.com. If it has several, "
        "give each. Telford calls only these, and the two below for tokens and keys.",
    )

    class Meta:
        model = Platform
        fields = (
            "family",
            "name",
            "addresses",
            "issuer",
            "client_id",
            "authorization_url",
            "token_url",
            "key_set_url",
            "token_audience",
            "is_private",
        )
        field_classes = dict.fromkeys(("name", "client_id", "token_audience"), LineField) | (
            dict.fromkeys(("issuer", "authorization_url", "token_url", "key_set_url"), AddressField)
        )
        labels = {
            "family": "Which LMS",
            "name": "What Telford’s pages call it",
            "issuer": "Issuer, or platform id",
            "client_id": "Client id",
            "authorization_url": "Authentication request address",
            "token_url": "Access token address",
            "key_set_url": "Public key set address",
            "is_private": PRIVATE_NETWORK,
        }
        help_texts = {
            "name": "Leave it blank for the LMS’s own name.",
            "token_audience": "Leave it blank for that LMS’s usual one.",
        }

    def __init__(self, data: Any, instance: Platform | None = None) -> None:
        super().__init__(data, instance=instance)
        for name in ("name", "token_audience"):
            self.fields[name].required = False
        stored = self.instance
        if stored.token_audience == usual_audience(stored.family, stored.token_url):
            self.initial["token_audience"] = ""  # So that it follows a corrected address.

    def clean_addresses(self) -> list[str]:
        for address in self.cleaned_data["addresses"]:
            _require_secure(address)
        return list(dict.fromkeys(map(origin_of, self.cleaned_data["addresses"])))

    def clean(self) -> None:
        given = self.cleaned_data
        twins = Platform.objects.filter(
            issuer=given.get("issuer"), client_id=given.get("client_id")
        )
        if twins.exclude(pk=self.instance.pk).exists():
            self.add_error("client_id", "This LMS is registered already, with that client id.")
        if not self.errors:
            family = Platform.Family(given["family"])
            given["name"] = given["name"] or family.usual_name
            audience = given["token_audience"] or usual_audience(family, given["token_url"])
            given["token_audience"] = audience

    def save(self, commit: bool = True) -> Platform:
        platform: Platform = self.instance
        platform.keys, platform.keys_fetched_at, platform.keys_asked_at = [], None, None
        # Not every field, or this could undo a disconnection made in another tab.
        changed = [*self.Meta.fields, "keys", "keys_fetched_at", "keys_asked_at"]
        platform.save(update_fields=changed if platform.pk else None)
        return platform


class ProviderForm(forms.ModelForm):  # type: ignore[type-arg]
    domains = ListField(
        label="The school’s domains",
        help_text="Such as school.example.org. Give both, if staff and students have their own.",
    )
    tenant = LineField(
        label="Directory (tenant) id", help_text="From the app registration’s overview."
    )
    secret = forms.CharField(
        label="Client secret",
        max_length=500,
        widget=forms.PasswordInput({"autocomplete": "new-password"}, render_value=True),
    )

    class Meta:
        model = SignInProvider
        fields = ("domains", "tenant", "client_id")
        field_classes = {"client_id": LineField}

    def __init__(self, data: Any, instance: SignInProvider) -> None:
        super().__init__(data, instance=instance)
        del self.fields["tenant" if instance.kind == SignInProvider.Kind.GOOGLE else "domains"]
        if instance.pk and unseal(instance.sealed_secret):
            self.fields["secret"].required = False
            self.fields["secret"].help_text = "Leave it blank to keep the one that is stored."

    def clean_domains(self) -> list[str]:
        domains = [each.lower().removeprefix("@") for each in self.cleaned_data["domains"]]
        for domain in domains:
            if domain in _ANYONES or not _DOMAIN.fullmatch(domain):
                raise forms.ValidationError(f"“{domain}” is not a school’s domain.")
        return list(dict.fromkeys(domains))

    def clean_tenant(self) -> str:
        try:
            tenant = str(UUID(self.cleaned_data["tenant"]))
        except ValueError as error:
            raise forms.ValidationError(
                "Give the id, which is 32 letters and digits. A name, or “common”, will not do."
            ) from error
        if tenant == PERSONAL_TENANT:
            raise forms.ValidationError("That is the tenant of everyone’s personal accounts.")
        return tenant

    def save(self, commit: bool = True) -> SignInProvider:
        provider: SignInProvider = self.instance
        if secret := self.cleaned_data["secret"]:
            provider.sealed_secret = seal(secret)
        provider.save()
        return provider

"""The open calculator: the worksheet's calculation, with no account and nothing stored."""

from django.core.signing import BadSignature, Signer
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from calculations.problem_file import load_problem
from calculations.statics.loads import KIND, ROW_KINDS
from calculations.worked.fields import QuantityField
from classroom.site.folders import FIXTURES
from classroom.views.autosave import is_autosave
from classroom.views.calculator_access import calculator_page
from classroom.views.editor import Editor, shape_of, size_refusal
from classroom.worksheets.checking import without_words, work_draft
from classroom.worksheets.drafts import change_rows, flatten, read_draft
from classroom.worksheets.lengths import held_to_limits
from classroom.worksheets.outline import LOAD_LISTS, Draft, typed_fields

EXAMPLES = {
    "tower-post": "A loaded post",
    "case-two": "The handout’s 2 × 4",
    "case-one": "Short: 4 × 4",
    "case-three": "Long: 1 × 4",
    "tie": "A tie",
    "bolted-tie": "A bolted tie",
    "cross-beam": "A beam",
    "tripod": "A tripod",
    "menai-tower": "A Menai tower",
    "pratt-truss": "A Pratt truss",
    "aluminium-strut": "Aluminium",
}
BLANK = "blank"


def example_fields(name: str) -> dict[str, str]:
    problem = load_problem(FIXTURES / "problems" / f"{name}.toml")
    # In a file a row's keys tell its kind. A form has to be told.
    for row in (row for each in LOAD_LISTS for row in problem.get(each, ())):
        row[KIND.key] = next(key for key, kind in ROW_KINDS.items() if kind.fields[0].key in row)
    fields = flatten(problem)
    # The form shows each field's unit beside it, so the example need not say it twice.
    for path, field, _ in typed_fields(read_draft(fields)):
        if isinstance(field, QuantityField):
            fields[path] = fields[path].removesuffix(f" {field.range.measure.imperial.symbol}")
    return fields


@calculator_page
def calculator(request: HttpRequest) -> HttpResponse:
    example = request.GET.get("example")
    if example not in (*EXAMPLES, BLANK):
        example = next(iter(EXAMPLES))
    if request.method == "POST":
        draft = read_draft(request.POST)
    else:
        draft = read_draft(example_fields(example) if example in EXAMPLES else {})
    if refusal := size_refusal(request, draft, stored={}):
        return refusal
    change = change_rows(draft, request.POST)
    worked = work_draft(draft, safety_factors=None)
    editor = Editor(worked, shape_of(worked), _panel_urls(draft))
    if is_autosave(request):
        return editor.reply(revision=None)
    context = editor.page_context(draft, None, change) | {
        "examples": EXAMPLES,
        "example": example,
        "is_as_given": request.method != "POST",
    }
    return render(request, "worksheets/calculator.html", context)


def _panel_urls(draft: Draft) -> dict[str, str]:
    """Nothing is stored, so each address holds the whole problem."""
    problem = held_to_limits(without_words(draft))
    token = Signer(salt="calculator").sign_object(problem, compress=True)
    return {name: reverse(f"calculator-{name}", args=[token]) for name in ("advice", "opinions")}


def draft_in(token: str) -> Draft:
    try:
        return dict(Signer(salt="calculator").unsign_object(token))
    except BadSignature as error:
        raise Http404 from error

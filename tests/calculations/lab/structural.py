from calculations.lab import beams, bridge, columns, shells
from calculations.lab.topic import study

TOPICS = columns.TOPICS | beams.TOPICS | shells.TOPICS | bridge.TOPICS


def worked(slug, **changes):
    """The topic's example, with some fields changed."""
    topic = TOPICS[slug]
    return study(topic, {field.key: text for field, text in topic.inputs.items()} | changes)


def values(slug, **changes):
    result = worked(slug, **changes)
    assert not result.report.errors
    return result.sheet.values

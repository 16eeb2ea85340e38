"""Every topic of the lab. Shared addresses hold their keys, so a key is never changed."""

from calculations.lab import beams, bridge, columns, concepts, materials, shells
from calculations.lab.topic import Topic

SUBJECTS: dict[str, dict[str, Topic]] = {
    "Materials": concepts.TOPICS | materials.TOPICS,
    "Columns": columns.TOPICS,
    "Beams": beams.TOPICS,
    "Plates and shells": shells.TOPICS,
    "A worked example": bridge.TOPICS,
}
TOPICS = {key: topic for topics in SUBJECTS.values() for key, topic in topics.items()}

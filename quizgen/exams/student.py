"""A student, as the roster describes them."""

from pydantic import BaseModel

LMS_KEYS = (
    "canvas_id",
    "sis_user_id",
    "sis_login_id",
    "section",
    "username",
    "id_number",
    "moodle_id",
    "org_defined_id",
    "lti_user_id",
    "participant",  # The digits of `Participant 318`, in one assignment's Moodle worksheet.
)


class Student(BaseModel):
    id: str
    name: str = ""
    email: str = ""
    lms_ids: dict[str, str] = {}
    """Under the keys of `LMS_KEYS`; none is empty."""
    large_print: bool = False

"""The argument `device`."""

from plugin import refusal, report_of, stored_text, succeed

SMALL = {"scene": "fern", "quality": 1, "target": "new-layer"}


def test_a_device_is_used_and_not_stored(image):
    result = succeed(image, backend="auto", device="1", **SMALL)
    assert ", gpu (" in result.index(2)
    assert "device" not in stored_text(result.index(1), "frond-output")


def test_a_missing_device_is_named(image):
    assert 'no device "abacus"' in refusal(image, backend="gpu", device="abacus", **SMALL)
    report = report_of(image, backend="auto", device="abacus", **SMALL)
    assert ", cpu (" in report and 'no device "abacus"' in report

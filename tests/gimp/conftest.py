import pytest
from plugin import Gimp


@pytest.fixture
def make_image():
    images = []

    def make(base=Gimp.ImageBaseType.RGB, precision=Gimp.Precision.U8_NON_LINEAR, size=(160, 120)):
        images.append(Gimp.Image.new_with_precision(*size, base, precision))
        return images[-1]

    yield make
    for image in images:
        image.delete()


@pytest.fixture
def image(make_image):
    return make_image()

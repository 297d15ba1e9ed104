use serde::Deserialize;

/// What WCAG 2.2 AA asks between text and its background.
const READABLE: f64 = 4.5;
/// A button is known by its text, so its fill need only show as a shape.
const VISIBLE: f64 = 1.25;

/// An sRGB colour. Read as a brand's accent, it is darkened or lightened until text in it is readable.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub struct Colour(pub [u8; 3]);

impl Colour {
    pub const NAVY: Self = Self([0x14, 0x4f, 0xa8]);

    /// The nearest shade that can be read on `background`.
    pub fn readable_on(self, background: Self) -> Self {
        let extreme = if background.luminance() > 0.18 { 0.0 } else { 255.0 };
        let shade = |percent: u8| {
            let mix = |channel: u8| f64::from(channel) + (extreme - f64::from(channel)) * f64::from(percent) / 100.0;
            Self(self.0.map(|channel| mix(channel).round() as u8))
        };
        (0..100).map(shade).find(|shade| shade.contrast(background) >= READABLE).unwrap_or(shade(100))
    }

    /// The colour of text on a button of exactly this colour. White or black is readable on any.
    pub(crate) fn ink(self) -> Self {
        let inks = [Self([0xff; 3]), Self([0x0c, 0x12, 0x1c])];
        inks.into_iter().find(|ink| ink.contrast(self) >= READABLE).unwrap_or(Self([0; 3]))
    }

    /// This very colour, unless a button or a bar of it would be lost on `background`.
    pub(crate) fn visible_on(self, background: Self) -> Self {
        if self.contrast(background) >= VISIBLE { self } else { self.readable_on(background) }
    }

    pub fn contrast(self, other: Self) -> f64 {
        let (a, b) = (self.luminance() + 0.05, other.luminance() + 0.05);
        a.max(b) / a.min(b)
    }

    fn luminance(self) -> f64 {
        let [red, green, blue] = self.0.map(|channel| match f64::from(channel) / 255.0 {
            dark @ ..=0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }
}

impl TryFrom<String> for Colour {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let bytes = text.strip_prefix('#').and_then(|digits| hex::decode(digits).ok());
        bytes.and_then(|bytes| bytes.try_into().ok()).map(Self).ok_or("expected a colour such as #144fa8")
    }
}

impl std::fmt::Display for Colour {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "#{}", hex::encode(self.0))
    }
}

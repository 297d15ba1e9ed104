//! A partner's logo. The operator supplies it, so it is served as it is.

use image::ImageFormat;
use sha2::{Digest, Sha256};

use super::input::{InputError, Parsed};

#[derive(Clone)]
pub(crate) struct Logo {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl Logo {
    pub const MOST_BYTES: usize = 256 << 10;

    pub fn parse(bytes: Vec<u8>) -> Parsed<Self> {
        let media_type = match image::guess_format(&bytes) {
            _ if bytes.len() > Self::MOST_BYTES => return Err(InputError::Logo),
            Ok(format @ (ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::WebP)) => format.to_mime_type(),
            _ if str::from_utf8(&bytes).is_ok_and(|text| text.contains("<svg")) => "image/svg+xml",
            _ => return Err(InputError::Logo),
        };
        Ok(Self { media_type, bytes })
    }

    /// For its URL, so that browsers may cache it for ever.
    pub fn version(&self) -> String {
        hex::encode(&Sha256::digest(&self.bytes)[..5])
    }
}

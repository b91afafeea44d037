//! From a file's bytes to text with plain line feeds, however it was saved.

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::error::{Fault, ReadError, Reading};
use super::limits::Limit;
use crate::platform::File;
use crate::text::Message;
use crate::text::quote::excerpt;

pub(super) struct Decoded<'b> {
    pub(super) text: Cow<'b, str>,
    /// A warning that names the encoding, if the encoding had to be guessed.
    pub(super) guess: Option<Message>,
}

/// Reads `file` as text, and refuses a file that exceeds the size limit.
pub(crate) fn read_text(file: &Path) -> Result<String, ReadError> {
    let bytes = read_bytes(file)?;
    Ok(decode(&bytes, None).map_err(|fault| fault.in_file(file))?.text.into_owned())
}

pub(super) fn read_bytes(path: &Path) -> Result<Vec<u8>, ReadError> {
    let failed = |error| ReadError::io(path, &error);
    let check = |size| Limit::Bytes.check(size, None).map_err(|fault| fault.in_file(path));
    let file = File::open(path).map_err(failed)?;
    let size = usize::try_from(file.metadata().map_err(failed)?.len()).unwrap_or(usize::MAX);
    check(size)?;
    // The read is capped, because a pipe reports no size and may never end.
    let mut bytes = Vec::with_capacity(size);
    file.take(Limit::Bytes.most() as u64 + 1).read_to_end(&mut bytes).map_err(failed)?;
    check(bytes.len())?;
    Ok(bytes)
}

/// Decodes `bytes` as text. `chosen` is the encoding that the user named, which a byte-order mark overrules.
pub(super) fn decode<'b>(bytes: &'b [u8], chosen: Option<&str>) -> Reading<Decoded<'b>> {
    refuse_containers(bytes)?;
    let by_label = |label: &str| {
        Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| msg!("encoding-unknown", name = excerpt(label)))
    };
    let known = chosen.map(by_label).transpose()?.or_else(|| evident_encoding(bytes));
    let (text, encoding, is_damaged) = known.unwrap_or_else(|| guess_encoding(bytes)).decode(bytes);
    let line_of = |letter| text.split(letter).next().map_or(0, |before| before.matches('\n').count()) + 1;
    if text.trim_end_matches('\0').contains('\0') {
        return Err(Fault::at(line_of('\0'), msg!("file-not-text")));
    }
    if is_damaged {
        let cause = msg!("encoding-broken", name = encoding.name());
        // A byte-order mark overrules `--encoding`, so the flag is only suggested for files without a mark.
        let cause =
            if Encoding::for_bom(bytes).is_none() { cause.with_flags("--encoding NAME") } else { cause };
        return Err(Fault::at(line_of('\u{fffd}'), cause));
    }
    let guess = known
        .is_none()
        .then(|| msg!("encoding-guessed", name = encoding.name()).with_flags("--encoding NAME").into_doubt());
    Ok(Decoded { text: tidy(text), guess })
}

fn refuse_containers(bytes: &[u8]) -> Result<(), Message> {
    let maps: [(usize, &[u8], &str); 3] = [
        (0, b"\0\0\x27\x0a\0\0\0\0", "Shapefile"),
        (0, b"SQLite format 3\0", "GeoPackage (SQLite)"),
        (4, b"\x0a\x09OSMHeader", "OSM"),
    ];
    for (offset, mark, name) in maps {
        if bytes.get(offset..).is_some_and(|rest| rest.starts_with(mark)) {
            return Err(msg!("file-other-map", name = name));
        }
    }
    match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(msg!("file-is-archive")),
        [0x1f, 0x8b, ..] | [0xfd, b'7', b'z', b'X', ..] => Err(msg!("file-is-compressed")),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Err(msg!("encoding-unknown", name = "UTF-32")),
        _ => Ok(()),
    }
}

fn evident_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    // UTF-16 without a byte-order mark is recognised by its ASCII characters, whose zero bytes are all at
    // even offsets or all at odd ones.
    let start = &bytes[..bytes.len().min(512)];
    let zeros = |side| start.chunks_exact(2).filter(|unit| unit[side] == 0 && unit[1 - side] != 0).count();
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        Some(marked)
    } else if zeros(1) > start.len() / 6 {
        Some(UTF_16LE)
    } else if zeros(0) > start.len() / 6 {
        Some(UTF_16BE)
    } else if str::from_utf8(bytes).is_ok() {
        // Valid UTF-8 wins over an XML declaration, since editors re-save XML as UTF-8 without updating the
        // declaration.
        Some(UTF_8)
    } else {
        let declared = declared_in_xml(start).filter(|declared| declared.output_encoding() != UTF_8);
        declared.or_else(|| is_mostly_utf8(bytes).then_some(UTF_8))
    }
}

/// Whether `bytes` has at least as many valid non-ASCII UTF-8 characters as invalid bytes. Such text counts
/// as damaged UTF-8, since a legacy code page would garble every accent.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let accents = |text: &str| text.chars().filter(|letter| !letter.is_ascii()).count();
    let (valid, stray) = (bytes.utf8_chunks()).fold((0, 0), |(valid, stray), chunk| {
        (valid + accents(chunk.valid()), stray + chunk.invalid().len())
    });
    valid >= stray
}

fn declared_in_xml(start: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(start.strip_prefix(b"<?xml")?);
    let (_, value) = start.split_once("?>")?.0.split_once("encoding")?;
    Encoding::for_label_no_replacement(value.split(['"', '\'']).nth(1)?.as_bytes())
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let from = Encoding::ascii_valid_up_to(bytes).saturating_sub(64);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[from..bytes.len().min(from + 65_536)], false);
    // A few accents are little evidence, so lean towards Western Europe's code page.
    detector.guess(Some(b"es"), Utf8Detection::Deny)
}

/// Drops repeated byte-order marks and end-of-file padding, and makes every line end a line feed.
fn tidy(text: Cow<'_, str>) -> Cow<'_, str> {
    let body = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if body.len() == text.len() && !body.contains('\r') {
        return text;
    }
    body.replace("\r\n", "\n").replace('\r', "\n").into()
}

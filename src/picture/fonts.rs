//! The built-in font, and the system's for letters that it lacks, such as those of 東京.
//! The system's fonts are not looked at until a name has such a letter.

use std::collections::BTreeSet;
use std::sync::{LazyLock, Mutex, PoisonError};

use fontdb::{Database, FaceInfo, Stretch, Style};
use rustc_hash::FxHashMap;
use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, MetadataProvider};

use crate::text::Message;
use crate::text::quote::some_of;

/// The built-in font is Inter, which is under the SIL Open Font License.
pub(crate) static FONT: &[u8] = damascene_fonts_inter::INTER_VARIABLE;

#[derive(Clone, Copy)]
pub(crate) struct Font {
    /// Fonts are numbered in the order of loading. The built-in font is 0.
    pub(crate) number: usize,
    pub(crate) file: &'static [u8],
    /// The index of this face in the font's file.
    pub(crate) face: u32,
}

impl Font {
    pub(super) const BUILT_IN: Self = Self { number: 0, file: FONT, face: 0 };
}

#[derive(Clone, Copy)]
struct Glyph {
    font: Font,
    /// The glyph's advance width, in ems.
    width: f32,
}

/// The font that draws `letter`, if any does.
pub(crate) fn font_for(letter: char) -> Option<Font> {
    with_fonts(|fonts| fonts.glyph(letter)).map(|glyph| glyph.font)
}

/// The width of `letter` in ems, if a font has it.
pub(super) fn letter_width(letter: char) -> Option<f32> {
    with_fonts(|fonts| fonts.glyph(letter)).map(|glyph| glyph.width)
}

/// A warning that names the letters of `texts` that no font has.
pub(crate) fn missing_letters<'a>(texts: impl IntoIterator<Item = &'a str>) -> Option<Message> {
    let letters: BTreeSet<char> =
        texts.into_iter().flat_map(str::chars).filter(|&letter| may_be_missing(letter)).collect();
    let missing: Vec<char> = letters.into_iter().filter(|&letter| font_for(letter).is_none()).collect();
    if missing.is_empty() { None } else { Some(msg!("picture-missing-letters", list = some_of(missing))) }
}

/// Returns false for Latin-1, which the built-in font has, and for the invisible marks of joining,
/// direction and variation, which need no glyph.
fn may_be_missing(letter: char) -> bool {
    !matches!(letter, '\0'..='ÿ' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

fn with_fonts<T>(read: impl FnOnce(&mut Fonts) -> T) -> T {
    static FONTS: LazyLock<Mutex<Fonts>> =
        LazyLock::new(|| Mutex::new(Fonts::new(Database::load_system_fonts)));
    read(&mut FONTS.lock().unwrap_or_else(PoisonError::into_inner))
}

struct Fonts {
    loaded: Vec<Font>,
    glyphs: FxHashMap<char, Option<Glyph>>,
    list_system: fn(&mut Database),
    /// The system's fonts are listed when they are first needed.
    system: Option<(Database, Vec<SystemFont>)>,
}

struct SystemFont {
    id: fontdb::ID,
    /// The blocks of 128 code points in which the font has letters. This set rules most fonts out without
    /// opening their files again.
    blocks: BTreeSet<u32>,
}

impl Fonts {
    fn new(list_system: fn(&mut Database)) -> Self {
        Self { loaded: vec![Font::BUILT_IN], glyphs: FxHashMap::default(), list_system, system: None }
    }

    fn glyph(&mut self, letter: char) -> Option<Glyph> {
        if let Some(&known) = self.glyphs.get(&letter) {
            return known;
        }
        let in_font = |font: Font| Some(Glyph { font, width: width_in(font.file, font.face, letter)? });
        let glyph =
            self.loaded.iter().copied().find_map(in_font).or_else(|| in_font(self.load_font_with(letter)?));
        self.glyphs.insert(letter, glyph);
        glyph
    }

    /// Loads a system font that has `letter`. The font then stays in memory.
    fn load_font_with(&mut self, letter: char) -> Option<Font> {
        let (database, fonts) = self.system.get_or_insert_with(|| system_fonts(self.list_system));
        let load = |file: &[u8], face| {
            width_in(file, face, letter)?;
            Some(Font { number: self.loaded.len(), file: file.to_vec().leak(), face })
        };
        let mut likely = fonts.iter().filter(|font| font.blocks.contains(&block(letter.into())));
        let font = likely.find_map(|font| database.with_face_data(font.id, load).flatten())?;
        self.loaded.push(font);
        Some(font)
    }
}

/// Lists one face of each family, with the plain sans-serif ones first.
fn system_fonts(list: fn(&mut Database)) -> (Database, Vec<SystemFont>) {
    let mut database = Database::new();
    list(&mut database);
    let mut faces: Vec<&FaceInfo> = database.faces().collect();
    faces.sort_by_key(|face| {
        let is_plain = face.style == Style::Normal && face.stretch == Stretch::Normal;
        let name = &face.post_script_name;
        (!is_plain, face.weight.0.abs_diff(400), face.monospaced, !name.contains("Sans"), name)
    });
    let mut families = BTreeSet::new();
    faces.retain(|face| families.insert(face.families.first().map(|(name, _)| name)));
    let blocks = |file: &[u8], face| {
        let mut blocks: Vec<u32> =
            FontRef::from_index(file, face).ok()?.charmap().mappings().map(|(code, _)| block(code)).collect();
        blocks.dedup();
        Some(blocks.into_iter().collect())
    };
    let index = |face: &&FaceInfo| {
        Some(SystemFont { id: face.id, blocks: database.with_face_data(face.id, blocks).flatten()? })
    };
    let fonts = faces.iter().filter_map(index).collect();
    (database, fonts)
}

fn block(code: u32) -> u32 {
    code / 128
}

/// Returns `None` unless the face has an outline for `letter`, since we cannot draw bitmap fonts.
fn width_in(file: &[u8], face: u32, letter: char) -> Option<f32> {
    let font = FontRef::from_index(file, face).ok()?;
    let glyph = font.charmap().map(letter).filter(|&glyph| font.outline_glyphs().get(glyph).is_some())?;
    font.glyph_metrics(Size::new(1.0), LocationRef::default()).advance_width(glyph)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_systems_fonts_are_not_listed_for_letters_that_ours_has() {
        let mut fonts = Fonts::new(|_| panic!("the system's fonts were listed"));
        assert!("Łódź Αθήνα Київ".chars().all(|letter| fonts.glyph(letter).is_some()));
        assert_eq!(fonts.glyph('\u{301}').map(|accent| accent.width), Some(0.0));
    }

    #[test]
    fn a_system_font_is_loaded_once_for_the_letters_that_the_first_lacks() {
        let mut fonts = Fonts::new(|database| database.load_font_data(FONT.to_vec()));
        fonts.loaded.clear();
        assert!(fonts.glyph('東').is_none() && fonts.loaded.is_empty());
        assert!(fonts.glyph('Ж').is_some_and(|glyph| glyph.width > 0.8) && fonts.glyph('λ').is_some());
        assert_eq!(fonts.loaded.len(), 1);
    }
}

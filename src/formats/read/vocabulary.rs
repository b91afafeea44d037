//! What people call their columns and attributes, in English and Spanish.

/// Lower case, with no accents.
pub(in crate::formats) fn folded(text: &str) -> String {
    let plain = |letter| match letter {
        'á' => 'a',
        'é' => 'e',
        'í' => 'i',
        'ó' => 'o',
        'ú' | 'ü' => 'u',
        other => other,
    };
    let letters = text.trim().chars().flat_map(char::to_lowercase);
    letters.filter(|letter| !('\u{300}'..='\u{36f}').contains(letter)).map(plain).collect()
}

/// The words of a name, without a unit in brackets: `Costo total (USD)` has `costo` and `total`.
fn words(name: &str) -> Vec<String> {
    let name = folded(name.split(['(', '[']).next().unwrap_or(name));
    let words = name.split(|letter: char| !letter.is_alphanumeric());
    words.filter(|word| !matches!(*word, "" | "de" | "del" | "of")).map(str::to_owned).collect()
}

/// The place of `name` among the words of `known`, which go from the likeliest to the least.
fn rank(name: &str, known: &str) -> Option<usize> {
    known.split(' ').position(|word| word == name)
}

/// How surely `name` means an edge's cost; 0 is the surest.
pub(in crate::formats) fn cost_rank(name: &str) -> Option<usize> {
    const SURE: &str = "cost costo coste";
    const LIKELY: &str = "cost costo coste costs costos costes price precio weight peso length longitud largo \
        distance distancia dist km";
    const ONLY_ALONE: &str = "value valor w c";
    let words = words(name);
    let whole = words.concat();
    (rank(&whole, SURE).map(|_| 0))
        .or_else(|| words.iter().filter_map(|word| rank(word, LIKELY)).min().map(|at| 2 * at + words.len()))
        .or_else(|| rank(&whole, ONLY_ALONE).map(|at| 100 + at))
}

/// What a node's attribute says about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trait {
    Name,
    Position,
    X,
    Y,
    Longitude,
    Latitude,
    Terminal,
}

pub(super) fn node_trait(name: &str) -> Option<Trait> {
    Some(match words(name).concat().as_str() {
        "name" | "label" | "nombre" | "etiqueta" | "nodename" | "nombrenodo" => Trait::Name,
        "pos" | "position" | "posicion" => Trait::Position,
        "x" | "posx" | "coordx" | "xcoord" | "coordenadax" => Trait::X,
        "y" | "posy" | "coordy" | "ycoord" | "coordenaday" => Trait::Y,
        "longitude" | "longitud" | "lon" | "long" | "lng" => Trait::Longitude,
        "latitude" | "latitud" | "lat" => Trait::Latitude,
        "terminal" | "isterminal" | "esterminal" => Trait::Terminal,
        _ => return None,
    })
}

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

/// How surely `name` heads the column that identifies nodes; 0 is the surest.
pub(super) fn id_rank(name: &str) -> Option<usize> {
    const KNOWN: &str = "id nodeid idnodo identificador node nodo vertex vertice key clave code codigo site sitio \
        city ciudad localidad name nombre label etiqueta";
    rank(&words(name).concat(), KNOWN)
}

pub(super) fn means_paths(name: &str) -> bool {
    const KNOWN: &str = "paths path caminos rutas requirement requirements required req require requisito \
        requisitos requerimiento requerimientos connectivity conectividad r rij k";
    words(name).iter().any(|word| rank(word, KNOWN).is_some())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Source,
    Target,
}

/// The end of an edge or pair that a column holds, and how surely; 0 is the surest.
pub(super) fn end_of_pair(name: &str) -> Option<(End, usize)> {
    const FILLERS: [&str; 16] = [
        "node", "nodo", "vertex", "vertice", "site", "sitio", "city", "ciudad", "terminal", "endpoint",
        "extremo", "punto", "router", "id", "name", "nombre",
    ];
    const SOURCES: &str = "source src from origin origen desde fuente start inicio inicial tail";
    const TARGETS: &str = "target tgt dst dest destination to destino hasta hacia end fin final head";
    let whole = words(name).concat();
    let bare = FILLERS.iter().fold(whole.clone(), |bare, filler| bare.replace(filler, ""));
    // A lone letter or digit is as likely to be a node.
    let has_filler = bare != whole;
    let end = match bare.as_str() {
        bare if rank(bare, SOURCES).is_some() => End::Source,
        bare if rank(bare, TARGETS).is_some() => End::Target,
        "1" | "a" | "i" | "u" | "enda" | "aend" if has_filler => End::Source,
        "2" | "b" | "j" | "v" | "z" | "endb" | "zend" if has_filler => End::Target,
        _ => return None,
    };
    // `start` and `end` may be dates, in a table that also has a `source` and a `target`.
    let is_vague = matches!(bare.as_str(), "start" | "end" | "inicio" | "fin" | "fuente");
    Some((end, usize::from(has_filler && !whole.contains("id")) + 2 * usize::from(is_vague)))
}

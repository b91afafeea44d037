//! What people call their columns and attributes, mostly in English and Spanish.

/// Returns `text` trimmed and in lower case, without combining accents or the accents of Spanish vowels.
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

/// Splits a name into words, ignoring a unit in brackets: `Costo total (USD)` gives `costo` and `total`.
fn words(name: &str) -> Vec<String> {
    let name = folded(name.split(['(', '[']).next().unwrap_or(name));
    let words = name.split(|letter: char| !letter.is_alphanumeric());
    words.filter(|word| !matches!(*word, "" | "de" | "del" | "of")).map(str::to_owned).collect()
}

/// The words of a name, also parted at capitals and digits: `fromBus2` has `from`, `bus` and `2`.
pub(super) fn word_parts(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut last = ' ';
    for letter in name.chars() {
        if last.is_lowercase() && letter.is_uppercase() || last.is_numeric() != letter.is_numeric() {
            spaced.push(' ');
        }
        spaced.push(letter);
        last = letter;
    }
    words(&spaced)
}

/// Returns the index of `name` among the space-separated words of `known`, which go from the likeliest to the
/// least likely.
fn rank(name: &str, known: &str) -> Option<usize> {
    known.split(' ').position(|word| word == name)
}

pub(super) fn is_among(name: &str, known: &str) -> bool {
    rank(name, known).is_some()
}

/// A name whose [`cost_rank`] is at least this value only hints at a cost.
pub(super) const MERE_HINT: usize = 100;

/// How surely `name` means an edge's cost; 0 is the surest.
pub(in crate::formats) fn cost_rank(name: &str) -> Option<usize> {
    const SURE: &str = "cost costo coste";
    const LIKELY: &str = "cost costo coste costs costos costes price precio weight peso length longitud largo \
        distance distancia dist km";
    const HINTS: &str = "cost costo coste custo kosten cout coût capex price precio preço preis prix weight peso \
        gewicht poids length len leng lenght lengte länge laenge longueur lunghezza comprimento distance \
        distancia distância distanz distanza entfernung afstand dist km kms kilometers kilometres kilometros \
        miles meters metres metros";
    const ONLY_ALONE: &str = "value valor w c";
    // Words after "per" are ignored: `nf_per_km` is not a length, although it mentions kilometres.
    let best = |words: &[String], known| {
        let measured = words.iter().take_while(|word| !is_among(word, PER));
        measured.filter_map(|word| rank(word, known)).min().map(|at| 2 * at + words.len())
    };
    let quantity = name.split('/').next().unwrap_or(name);
    let whole = words(quantity).concat();
    (rank(&whole, SURE).map(|_| 0))
        .or_else(|| best(&words(quantity), LIKELY))
        .or_else(|| rank(&whole, ONLY_ALONE).map(|at| MERE_HINT + 200 + at))
        .or_else(|| best(&word_parts(quantity), HINTS).map(|at| MERE_HINT + at))
}

const PER: &str = "per por pro par";

/// Whether `name` is that of a rate or a score, such as `cost_per_km`, `Cost ($/km)` or `cost_factor`.
pub(super) fn is_rate_or_score(name: &str) -> bool {
    const KNOWN: &str = "unit unitario rate tasa score puntaje factor ratio index indice rank ranking multiplier \
        class category level percent pct coef coefficient";
    let parts = word_parts(name);
    let has = |known| parts.iter().any(|word| is_among(word, known));
    let in_brackets = word_parts(name.split_once(['(', '[']).unwrap_or_default().1);
    name.contains('/')
        || has(PER)
        || has(KNOWN)
        || in_brackets.iter().any(|word| is_among(word, PER))
        || has("cost costo coste price precio ohm r x c b") && has("km mile")
}

const LENGTH_UNITS: &str = "km kms m mi mile ft foot meter metre metro kilometer kilometre kilometro";

/// Whether `name` may mean a rate or a score. For example, `cost_m` may be a cost per metre or a cost in
/// millions.
pub(in crate::formats) fn may_be_rate(name: &str) -> bool {
    const MONEY: &str = "cost costs costo coste custo kosten cout coût capex price precio preço preis prix \
        prezzo prijs pris kost kostnad koszt cena maliyet fiyat цена стоимость";
    // In any language, a short word between a quantity and a unit mostly means "per": `koszt za km`.
    let is_per = |word: &str| {
        (2..=3).contains(&word.chars().count()) && !is_among(word, "in en em") && cost_rank(word).is_none()
    };
    is_rate_or_score(name)
        || match &word_parts(name)[..] {
            [before @ .., unit] if is_among(unit, LENGTH_UNITS) => {
                before.iter().any(|word| is_among(word, MONEY))
                    || matches!(before, [_, .., word] if is_per(word))
            }
            _ => false,
        }
}

pub(in crate::formats) fn has_length_unit(name: &str) -> bool {
    word_parts(&name.replace(['(', '['], " ")).iter().any(|word| is_among(word, LENGTH_UNITS))
}

/// Whether `name` is that of a link's length, and not of a price or a weight.
pub(in crate::formats) fn is_length(name: &str) -> bool {
    const KNOWN: &str = "length len leng lenght lengte länge laenge longueur lunghezza comprimento longitud largo \
        distance distancia distância distanz distanza entfernung afstand dist";
    let is_unit_alone = word_parts(name).len() == 1 && metres_in_unit_of(name).is_some();
    (is_unit_alone || word_parts(name).iter().any(|word| is_among(word, KNOWN))) && !may_be_rate(name)
}

/// The metres in the unit that `name` states, as `length_km` and `Distance (mi)` do.
pub(in crate::formats) fn metres_in_unit_of(name: &str) -> Option<f64> {
    const UNITS: [(&str, f64); 4] = [
        ("km kms kilometers kilometres kilometros", 1000.0),
        ("m meters metres metros", 1.0),
        ("mi miles", 1609.344),
        ("ft feet", 0.3048),
    ];
    let parts = word_parts(&name.replace(['(', '['], " "));
    UNITS
        .into_iter()
        .find(|(words, _)| parts.iter().any(|word| is_among(word, words)))
        .map(|(_, metres)| metres)
}

/// Whether `name` looks like a cost only because it has a unit of length, while its other words are unknown,
/// as in `hinta_km`.
pub(in crate::formats) fn is_cost_by_unit_alone(name: &str) -> bool {
    let mut parts = word_parts(name);
    parts.retain(|word| !is_among(word, LENGTH_UNITS));
    has_length_unit(name) && !parts.is_empty() && cost_rank(&parts.join(" ")).is_none()
}

/// Whether `name` heads the column that tells parallel lines apart, as in tables of power grids.
pub(super) fn is_circuit(name: &str) -> bool {
    let mut parts = word_parts(name);
    parts.retain(|word| !is_among(word, "id no nr num number name"));
    is_among(&parts.concat(), "circuit circuito ckt stromkreis")
}

/// Whether `name` heads a column that tells a link's two directions apart.
pub(super) fn is_direction(name: &str) -> bool {
    let known = "dir direction direccion sentido sens richtung way reverse reversed";
    word_parts(name).iter().any(|word| is_among(word, known))
}

/// Whether `name` means a known property of a link, such as capacity or voltage. Its column then holds
/// neither endpoints nor costs.
pub(super) fn is_property(name: &str) -> bool {
    const KNOWN: &str = "capacity capacidad cap bandwidth speed velocidad maxspeed voltage volt kv tension mw mva \
        rating nom limit flow flujo demand demanda traffic volume count lanes circuits cables diameter \
        diametro width year date timestamp fecha lat latitude latitud lon lng long longitude elevation \
        height resistance reactance efficiency loss probability reliability availability type tipo kind \
        status color colour sign oneway directed existing built excluded";
    let parts = word_parts(name);
    parts.iter().any(|word| is_among(word, KNOWN))
        || parts.len() > 1 && parts.iter().any(|word| is_among(word, "x y"))
        || is_among(&parts.concat(), "key r")
}

/// Whether `name` heads a column that numbers or names the rows themselves.
pub(super) fn is_row_label(name: &str) -> bool {
    const KNOWN: &str = "id fid oid gid uid objectid osmid index idx row no nr num number name nombre label tag \
        code codigo ref";
    const LINKS: &str = "link edge line arc branch pipe span segment cable road enlace arista linea tramo";
    let mut parts = word_parts(name);
    parts.retain(|word| !is_among(word, LINKS));
    parts.first().is_none_or(|first| first == "unnamed") || is_among(&parts.concat(), KNOWN)
}

/// The property of a node that an attribute or a column holds.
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
        "name" | "label" | "nombre" | "etiqueta" | "nodename" | "nombrenodo" | "maintext" => Trait::Name,
        "pos" | "position" | "posicion" => Trait::Position,
        "x" | "posx" | "coordx" | "xcoord" | "xcoordinate" | "coordenadax" | "positionx" | "easting" => {
            Trait::X
        }
        "y" | "posy" | "coordy" | "ycoord" | "ycoordinate" | "coordenaday" | "positiony" | "northing" => {
            Trait::Y
        }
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

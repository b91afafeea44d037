//! Removes accents, so that names can be compared or searched for without them.

/// Groups of letters, separated by spaces. Each group is a plain letter followed by its accented forms.
const ACCENTED: &str = "aàáâãäåāăąǎạảấầẩẫậắằẳẵặ cçćĉċč dďđ eèéêëēĕėęěẹẻẽếềểễệ gĝğġģ hĥħ iìíîïĩīĭįıǐỉị jĵ kķ lĺļľŀł \
    nñńņň oòóôõöøōŏőơǒọỏốồổỗộớờởỡợ rŕŗř sśŝşšș tţťŧț uùúûüũūŭůűųưǔụủứừửữự wŵ yýÿŷỳỵỷỹ zźżž αά εέ ηή ιίϊ οό \
    σς υύϋ ωώ её";

/// Returns the lower-case `letter` without its accent.
pub(crate) fn unaccented(letter: char) -> char {
    if letter.is_ascii() {
        return letter;
    }
    let group = ACCENTED.split(' ').find(|group| group.contains(letter));
    group.and_then(|group| group.chars().next()).unwrap_or(letter)
}

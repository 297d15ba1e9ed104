//! Keeping a cell's text as text, on its way into a spreadsheet and back.

/// Whether the text is a common way to write "no value". `NA` and `Nan` are not: one is a country, the other a name.
fn is_placeholder(text: &str) -> bool {
    ["\\N", "None", "NaN", "nan", "NaT", "<NA>", "无", "暂无", "空", "未填写", "-", "--", "—", "/"].contains(&text)
        || ["null", "(null)", "<null>", "[null]", "n/a", "undefined"].iter().any(|it| it.eq_ignore_ascii_case(text))
}

fn needs_mark(text: &str) -> bool {
    text.starts_with(['=', '+', '-', '@', '\t', '\r', '\'', '＝', '＋', '－', '＠']) || is_placeholder(text)
}

/// A leading apostrophe keeps a spreadsheet from running the text as a formula.
pub fn neutralised(text: &str) -> String {
    if needs_mark(text) { format!("'{text}") } else { text.to_owned() }
}

/// Undoes `neutralised`.
pub fn unmarked(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_mark(text)).unwrap_or(cell)
}

/// A salt may look like a placeholder, so it is taken as written. It is unescaped only in our own download.
pub fn salt(cell: &str, is_our_download: bool) -> &str {
    if is_our_download { unmarked(cell) } else { cell }
}

/// The cell's text without our escape or the `="…"` that other systems use as one. A placeholder becomes empty.
pub fn plain(cell: &str) -> &str {
    match cell.trim() {
        null if is_placeholder(null) => "",
        cell => cell.strip_prefix("=\"").and_then(|text| text.strip_suffix('"')).unwrap_or_else(|| unmarked(cell)),
    }
}

/// Without the apostrophe that marks digits as text, or the `.0` of a number that was once a float.
pub fn digits(text: &str) -> &str {
    let text = text.trim_start_matches('\'');
    text.split_once(['.', ',']).filter(|(_, fraction)| matches!(*fraction, "0" | "00")).map_or(text, |(whole, _)| whole)
}

/// Whether the text is a number such as `1.10101E+17`, whose last digits a spreadsheet has lost.
pub fn is_scientific(text: &str) -> bool {
    let is_number =
        |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte));
    // Without a plus or a point, as in `12E34`, it may well be a passport's number or a hash.
    text.split_once(['E', 'e']).is_some_and(|(mantissa, power)| {
        is_number(mantissa) && power.strip_prefix('+').map_or(is_number(power) && mantissa.contains('.'), is_number)
    })
}

/// The whole number that scientific notation such as `1.9900001001E+10` stands for, if it spells out every digit.
/// A spreadsheet keeps only 15, and pads any more with zeros.
pub(super) fn spelt_out(text: &str) -> Option<String> {
    let (mantissa, power) = text.split_once(['E', 'e'])?;
    let (first, rest) = mantissa.split_once(['.', ','])?;
    let is_whole = first.len() == 1 && power.parse() == Ok(rest.len()) && rest.len() < 15;
    Some(format!("{first}{rest}")).filter(|digits| is_whole && digits.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Text that was wrapped in its cell, on one line.
pub(super) fn on_one_line(text: &str) -> String {
    text.split(['\r', '\n', '\t']).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

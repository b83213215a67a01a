#include "io/names/entities.hpp"

#include <charconv>

#include "io/words.hpp"

namespace kecore::io {
namespace {

/// From U+00A0 on.
constexpr std::string_view latin_1_entities =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
    "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
    "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
    "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
    "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
    "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
    "ucirc uuml yacute thorn yuml";

/// 0 if the entity is unknown.
char32_t character_called(std::string_view name) {
    if (name.starts_with('#')) {
        const bool hex = name.starts_with("#x") || name.starts_with("#X");
        name.remove_prefix(hex ? 2 : 1);
        std::uint32_t code = 0;
        const char* const end = name.data() + name.size();
        const bool whole = std::from_chars(name.data(), end, code, hex ? 16 : 10).ptr == end;
        return whole && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? code : 0;
    }
    std::string_view names = "amp quot lt gt apos";
    for (const char32_t character : std::u32string_view(U"&\"<>'")) {
        if (take_word(names) == name) return character;
    }
    names = latin_1_entities;
    for (char32_t character = 0xa0; !names.empty(); ++character) {
        if (take_word(names) == name) return character;
    }
    return 0;
}

}  // namespace

std::string decode_entities(std::string_view text) {
    constexpr std::size_t longest_entity = 12;
    std::string decoded;
    while (!text.empty()) {
        const std::size_t end =
            text.front() == '&' ? text.substr(0, longest_entity).find(';') : text.npos;
        const char32_t character = end != text.npos ? character_called(text.substr(1, end - 1)) : 0;
        if (character != 0) {
            append_utf8(decoded, character);
        } else {
            decoded += text.front();
        }
        text.remove_prefix(character != 0 ? end + 1 : 1);
    }
    return decoded;
}

}  // namespace kecore::io

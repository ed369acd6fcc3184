#pragma once

#include <string>

namespace steadyplan {

/// A text file as UTF-8 with "\n" line ends and no byte-order mark.
struct DecodedText {
    std::string text;
    std::string guessedEncoding;  ///< set where the bytes are not Unicode and a code page had to be guessed
};

/// Throws InputError if the bytes are not text.
DecodedText decodeText(std::string bytes);

}  // namespace steadyplan

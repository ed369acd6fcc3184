#include "model/io/text_encoding.h"

#include <uchardet/uchardet.h>

#include <QStringDecoder>
#include <algorithm>
#include <memory>
#include <optional>

#include "model/common/errors.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

constexpr std::size_t kSampleBytes = 1 << 16;

std::optional<std::string> decodeAs(const char* encoding, const std::string& bytes) {
    QStringDecoder decoder(encoding, QStringDecoder::Flag::Stateless);
    if (!decoder.isValid()) return std::nullopt;
    const QString text = decoder(QByteArrayView(bytes.data(), std::ssize(bytes)));
    return decoder.hasError() ? std::nullopt : std::optional(text.toStdString());
}

/// By a byte-order mark, or for UTF-16 by the zero bytes that digits and separators bring. Null for 8-bit text.
const char* wideEncoding(const std::string& bytes) {
    const auto marked = QStringDecoder::encodingForData(QByteArrayView(bytes.data(), std::ssize(bytes)));
    if (marked) return *marked == QStringDecoder::Utf8 ? nullptr : QStringDecoder::nameForEncoding(*marked);
    std::array<std::size_t, 2> zeros{};
    const std::size_t sample = std::min(bytes.size(), kSampleBytes);
    for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (zeros[1] > sample / 8 && zeros[0] < zeros[1] / 8 + 1) return "UTF-16LE";
    if (zeros[0] > sample / 8 && zeros[1] < zeros[0] / 8 + 1) return "UTF-16BE";
    return nullptr;
}

std::string guessCodePage(const std::string& bytes) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), std::min(bytes.size(), 16 * kSampleBytes));
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

void tidy(std::string& text) {
    constexpr std::string_view kMark = "\xEF\xBB\xBF";
    while (text.starts_with(kMark)) text.erase(0, kMark.size());
    if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS programs
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool beforeLineFeed = i + 1 < text.size() && text[i + 1] == '\n';
        if (text[i] != '\r' || !beforeLineFeed) text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
    text.resize(kept);
}

}  // namespace

DecodedText decodeText(std::string bytes) {
    DecodedText decoded;
    const bool ascii = std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; });
    if (const char* wide = wideEncoding(bytes)) {
        auto text = decodeAs(wide, bytes);
        if (!text) throw InputError(phrase("the file looks like %1 text, but is damaged or cut short", wide));
        decoded.text = std::move(*text);
    } else if (ascii || decodeAs("UTF-8", bytes)) {
        decoded.text = std::move(bytes);
    } else {
        decoded.guessedEncoding = guessCodePage(bytes);
        auto text = decodeAs(decoded.guessedEncoding.c_str(), bytes);
        if (!text) decoded.guessedEncoding = "ISO-8859-1";
        decoded.text = text ? std::move(*text) : QString::fromLatin1(bytes.data(), std::ssize(bytes)).toStdString();
    }
    if (const auto zero = decoded.text.find('\0'); zero != std::string::npos) {
        throw InputError(phrase("the file is damaged or is not text: it has a zero byte at position %1", zero + 1));
    }
    tidy(decoded.text);
    return decoded;
}

}  // namespace steadyplan

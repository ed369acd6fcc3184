#include "model/io/tables/xml_scanner.h"

#include <QXmlStreamReader>

#include "model/common/errors.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

constexpr auto kNoMatch = std::string_view::npos;

bool isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

std::string withReferencesResolved(std::string_view text) {
    QXmlStreamReader xml(QByteArray::fromStdString("<t>" + std::string(text) + "</t>"));
    xml.readNextStartElement();
    const QString resolved = xml.readElementText();
    return xml.hasError() ? std::string(text) : resolved.toStdString();
}

}  // namespace

bool XmlScanner::next() {
    text_.clear();
    while (true) {
        const std::string_view text = takeUntil("<");
        if (text.data() == nullptr) return false;
        if (!text.empty()) text_ += text.find('&') == kNoMatch ? text : withReferencesResolved(text);
        if (skip("![CDATA[")) {
            text_ += takeUntil("]]>");
        } else if (skip("!--")) {
            takeUntil("-->");
        } else {
            break;
        }
    }
    tag_ = takeUntil(">");
    std::size_t begin = opens() ? 0 : 1;
    std::size_t end = begin;
    for (; end < tag_.size() && !isSpace(tag_[end]) && tag_[end] != '/'; ++end) {
        if (tag_[end] == ':') begin = end + 1;
    }
    name_ = tag_.substr(begin, end - begin);
    return tag_.data() != nullptr;
}

std::string_view XmlScanner::attribute(std::string_view wanted) const {
    for (std::size_t at = 1; (at = tag_.find(wanted, at)) != kNoMatch; ++at) {
        if (!isSpace(tag_[at - 1])) continue;
        std::size_t quote = at + wanted.size();
        while (quote < tag_.size() && (isSpace(tag_[quote]) || tag_[quote] == '=')) ++quote;
        if (quote == tag_.size() || (tag_[quote] != '"' && tag_[quote] != '\'')) continue;
        return tag_.substr(quote + 1, tag_.find(tag_[quote], quote + 1) - quote - 1);
    }
    return "";
}

bool XmlScanner::refill() {
    constexpr std::size_t kPiece = 1 << 18;
    constexpr std::size_t kLongestMegabytes = 4;
    buffer_.erase(0, std::exchange(consumed_, 0));
    const std::size_t kept = buffer_.size();
    if (kept + text_.size() > kLongestMegabytes << 20)
        throw InputError(phrase("the workbook has a text that is longer than %1 MB", kLongestMegabytes));
    buffer_.resize(kept + kPiece);
    buffer_.resize(kept + source_(std::span(buffer_).subspan(kept)));
    return buffer_.size() > kept;
}

std::string_view XmlScanner::takeUntil(std::string_view mark) {
    std::size_t found = 0;
    while ((found = mark.size() == 1 ? rest().find(mark.front()) : rest().find(mark)) == kNoMatch) {
        if (!refill()) return {};
    }
    const std::string_view taken = rest().substr(0, found);
    consumed_ += found + mark.size();
    return taken;
}

bool XmlScanner::skip(std::string_view opening) {
    if (buffer_.size() - consumed_ < opening.size()) refill();
    if (buffer_[consumed_] != opening.front() || !rest().starts_with(opening)) return false;
    consumed_ += opening.size();
    return true;
}

}  // namespace steadyplan

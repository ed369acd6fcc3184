#include "model/io/tables/xlsx_catalogue.h"

#include <QRegularExpression>
#include <algorithm>
#include <charconv>
#include <cmath>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

/// Characters that XML cannot hold are written as _x000D_.
QString unescaped(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QRegularExpressionMatch match;
    for (qsizetype at = 0; (at = text.indexOf("_x", at)) >= 0 && (match = escape.match(text, at)).hasMatch(); ++at) {
        at = match.capturedStart();
        text.replace(at, match.capturedLength(), QChar(match.captured(1).toUShort(nullptr, 16)));
    }
    return text.replace("\r\n", "\n").replace('\r', '\n').remove(QChar(0));
}

}  // namespace

std::string tidiedText(const QString& text) {
    return withoutPadding(unescaped(text).toStdString());
}

std::string tidiedText(const std::string& text) {
    const bool isPlain = std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~' && c != '_'; });
    return isPlain ? withoutPadding(text) : tidiedText(QString::fromStdString(text));
}

int wholeNumberOf(std::string_view digits) {
    int number = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return std::max(number, 0);
}

std::pair<int, int> cellPositionOf(std::string_view reference) {
    int column = 0;
    for (int letters = 0; letters < 3 && !reference.empty(); ++letters, reference.remove_prefix(1)) {
        const int letter = std::toupper(static_cast<unsigned char>(reference.front()));
        if (letter < 'A' || letter > 'Z') break;
        column = 26 * column + (letter - 'A' + 1);
    }
    return {wholeNumberOf(reference) - 1, column - 1};
}

std::pair<int, int> cellPositionOf(const QString& reference) {
    return cellPositionOf(std::string_view(reference.toStdString()));
}

XlsxCatalogue::XlsxCatalogue(XlsxPackage& package) : package_(package) {
    QString main = package.linksOf("")["officeDocument"];
    if (main.isEmpty()) main = "xl/workbook.xml";
    if (!package.has(main) || !main.endsWith(".xml"))
        throw InputError(phrase("this is no XLSX workbook; save it as .xlsx or .csv"));
    auto links = package.linksOf(main);
    links.try_emplace("sharedStrings", "xl/sharedStrings.xml");
    links.try_emplace("styles", "xl/styles.xml");
    stringsPart_ = links["sharedStrings"];
    readStyles(links["styles"]);
    package.scan(main, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"workbookPr") from1904_ = from1904_ || isSet(xml, u"date1904");
        if (xml.name() == u"calcPr") awaitsCalculation_ = isSet(xml, u"fullCalcOnLoad");
        if (xml.name() != u"sheet") return;
        sheets_.push_back({tidiedText(attributeOf(xml, u"name")), attributeOf(xml, u"state").contains("idden")});
        parts_.append(links[attributeOf(xml, u"id")]);
    });
    if (sheets_.empty()) throw InputError(phrase("this is no XLSX workbook; save it as .xlsx or .csv"));
}

const QString& XlsxCatalogue::partOf(int sheet) const {
    const QString& part = parts_[sheet];
    if (part.isEmpty() || !package_.has(part)) refuseWorkbook(phrase("the sheet “%1” is missing", sheets_[sheet].name));
    return part;
}

TableCell XlsxCatalogue::valueOf(const StoredCell& cell) const {
    const std::string_view type = cell.type;
    const std::string& value = cell.value;
    if (value.empty())
        return cell.formula.empty() || type == "str" ? TableCell()
                                                     : TableCell{.text = cell.formula, .uncalculated = true};
    const std::string_view digits = trimmed(value).substr(value.starts_with('+') ? 1 : 0);
    double number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    const bool isNumber = error == std::errc() && end == digits.data() + digits.size();
    if (type == "s") {
        if (!isNumber || !(number >= 0 && number < sizeOf(strings_)))
            refuseWorkbook(phrase("a cell refers to a text that is missing"));
        return {strings_[static_cast<int>(number)]};
    }
    if (type == "b") return {number != 0 || value == "true" ? "TRUE" : "FALSE"};
    if (type == "d") return {QString::fromStdString(value).replace('T', ' ').trimmed().toStdString(), true};
    if ((!type.empty() && type != "n") || !isNumber || !std::isfinite(number)) return {tidiedText(value)};
    // A spreadsheet may take a typed +48600100200 for a formula.
    if (!cell.formula.empty() && cell.formula == "=+" + value) return {cell.formula.substr(1), true};
    return spellNumber(number, cell.style < styles_.size() ? styles_[cell.style] : NumberStyle(), from1904_);
}

void XlsxCatalogue::readStyles(const QString& part) {
    std::map<int, NumberStyle> custom;
    package_.scan(part, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"dxfs" || xml.name() == u"cellStyleXfs") return xml.skipCurrentElement();
        const int id = attributeOf(xml, u"numFmtId").toInt();
        if (xml.name() == u"numFmt") custom[id] = NumberStyle::fromCode(attributeOf(xml, u"formatCode").toStdString());
        if (xml.name() == u"xf") styles_.push_back(custom.contains(id) ? custom[id] : NumberStyle::builtIn(id));
    });
}

}  // namespace steadyplan

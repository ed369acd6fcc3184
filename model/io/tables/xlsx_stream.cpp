#include "model/io/tables/xlsx_stream.h"

#include <algorithm>
#include <utility>

#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/tables/xlsx_catalogue.h"

namespace steadyplan {
namespace {

/// Gathers the runs of a string from its tags, without their phonetic guides.
class RichText {
public:
    void see(const XmlScanner& xml) {
        if (xml.name() == "rPh") inGuide_ = !xml.closes();
        if (xml.name() == "t" && !xml.opens() && !inGuide_) text_ += xml.textBefore();
    }

    std::string take() { return std::exchange(text_, ""); }

private:
    std::string text_;
    bool inGuide_ = false;
};

/// Puts rows together from a sheet's tags.
class RowBuilder {
public:
    explicit RowBuilder(const XlsxCatalogue& catalogue) : catalogue_(catalogue) {}

    /// Returns whether the tag completes a row that has cells.
    bool see(const XmlScanner& xml) {
        const std::string_view name = xml.name();
        if (name == "c") {
            if (xml.opens()) beginCell(xml);
            if (xml.closes()) endCell();
        } else if (name == "v" || name == "is") {
            if (!xml.opens()) cell_.value = name == "v" ? xml.textBefore() : inline_.take();
        } else if (name == "f") {
            if (xml.closes()) cell_.formula = xml.opens() ? "=" : "=" + xml.textBefore();
        } else if (name == "row") {
            if (xml.opens()) beginRow(xml);
            return xml.closes() && !row_.cells.empty();
        } else {
            inline_.see(xml);
        }
        return false;
    }

    const StreamedRow& row() const { return row_; }

private:
    void beginRow(const XmlScanner& xml) {
        const int number = wholeNumberOf(xml.attribute("r"));
        row_.index = std::min(number > 0 ? number - 1 : row_.index + 1, std::numeric_limits<int>::max() - 1);
        row_.cells.clear();
        column_ = kNone;
    }

    void beginCell(const XmlScanner& xml) {
        const std::string_view reference = xml.attribute("r");
        column_ = reference.empty() ? column_ + 1 : cellPositionOf(reference).second;
        if (column_ < 0) refuseWorkbook(phrase("a cell has no proper place"));
        TableSize{.columns = column_ + 1}.requireWithinLimits();
        cell_.type = xml.attribute("t");
        cell_.style = wholeNumberOf(xml.attribute("s"));
        cell_.value.clear();
        cell_.formula.clear();
    }

    void endCell() {
        // Libraries that write workbooks store 0 for each formula, and ask the spreadsheet to calculate on opening.
        if (catalogue_.awaitsCalculation() && !cell_.formula.empty() && cell_.value == "0") cell_.value.clear();
        TableCell cell = catalogue_.valueOf(cell_);
        if (cell.text.empty() || column_ == kNone) return;
        row_.cells.resize(std::max(sizeOf(row_.cells), column_ + 1));
        row_.cells[column_] = std::move(cell);
    }

    const XlsxCatalogue& catalogue_;
    StreamedRow row_{.index = kNone};
    int column_ = kNone;
    StoredCell cell_;
    RichText inline_;
};

class XlsxRows final : public RowStream {
public:
    explicit XlsxRows(std::string bytes) : bytes_(std::move(bytes)), package_(bytes_), catalogue_(package_) {
        if (!package_.has(catalogue_.stringsPart())) return;
        RichText text;
        package_.stream(catalogue_.stringsPart(), limits::kUnpackedBytes, [&](const XmlScanner& xml, double /*share*/) {
            text.see(xml);
            if (xml.name() == "si" && xml.closes()) catalogue_.addString(tidiedText(text.take()));
            return true;
        });
    }

    const Workbook& sheets() const override { return catalogue_.sheets(); }

    void scan(int sheet, const OnRow& onRow) override {
        constexpr std::int64_t kMostSheetBytes = 2048LL << 20;
        RowBuilder builder(catalogue_);
        bool inData = false;
        bool goesOn = true;
        package_.stream(catalogue_.partOf(sheet), kMostSheetBytes, [&](const XmlScanner& xml, double share) {
            if (xml.name() == "sheetData") inData = !xml.closes();
            if (inData && builder.see(xml)) goesOn = onRow(builder.row(), share);
            return goesOn;
        });
        if (inData && goesOn) refuseWorkbook(phrase("the sheet “%1” is cut short", sheets()[sheet].name));
    }

private:
    std::string bytes_;
    XlsxPackage package_;
    XlsxCatalogue catalogue_;
};

}  // namespace

std::unique_ptr<RowStream> streamXlsx(std::string bytes) {
    return std::make_unique<XlsxRows>(std::move(bytes));
}

}  // namespace steadyplan

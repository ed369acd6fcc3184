#pragma once

#include <QStringList>

#include "model/io/tables/xlsx_formats.h"
#include "model/io/tables/xlsx_package.h"

namespace steadyplan {

/// A text of the file as its cell shows it, without padding. The bytes need not be valid UTF-8.
std::string tidiedText(const QString& text);
std::string tidiedText(const std::string& text);

/// 0 for anything but digits.
int wholeNumberOf(std::string_view digits);
/// "C7" gives row 6 and column 2.
std::pair<int, int> cellPositionOf(std::string_view reference);
std::pair<int, int> cellPositionOf(const QString& reference);

/// A cell as the file has it.
struct StoredCell {
    std::string type;
    std::size_t style = 0;
    std::string value;
    std::string formula;  ///< after an equals sign
};

/// A workbook's list of sheets, and what their cells refer to.
class XlsxCatalogue {
public:
    /// The package must outlive it. Throws InputError, as do partOf() and valueOf().
    explicit XlsxCatalogue(XlsxPackage& package);

    /// Without their rows.
    const Workbook& sheets() const { return sheets_; }
    bool awaitsCalculation() const { return awaitsCalculation_; }
    /// The part with the texts that cells share. They are to be added in its order.
    const QString& stringsPart() const { return stringsPart_; }
    void addString(std::string text) { strings_.push_back(std::move(text)); }

    const QString& partOf(int sheet) const;
    TableCell valueOf(const StoredCell& cell) const;

private:
    void readStyles(const QString& part);

    XlsxPackage& package_;
    Workbook sheets_;
    QStringList parts_;  ///< by sheet
    QString stringsPart_;
    std::vector<std::string> strings_;
    std::vector<NumberStyle> styles_;
    bool from1904_ = false;
    bool awaitsCalculation_ = false;
};

}  // namespace steadyplan

#pragma once

#include <QWidget>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "model/io/tables/table_import.h"
#include "model/roads/address_book.h"
#include "ui/document/job.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace steadyplan {

class ImportMap;

/// Asks where the depot of a table is: by coordinates, by address or by a click among its stops. It says in words what
/// it made of the answer.
class ImportDepot : public QWidget {
public:
    /// Addresses are looked up in `extract`, unless that is empty.
    ImportDepot(QString extract, std::function<void()> onChange);

    /// Gives the import's depot the address and the position that are known so far. Throws InputError.
    void complete(TableImport& import);

    /// The next table without a depot is offered this one, unless its stops are far from it.
    void remember() const;

private:
    struct Answer {
        std::string address;
        std::optional<LatLon> at;
        QString note;
    };

    void offerLast();
    Answer read(const QString& text);
    Answer lookUp(const std::string& address);
    Answer chooseAmong(const std::string& address, const AddressMatch& match);
    void readExtract();
    /// To the nearest stop; nothing if that is near, or if no stop has a position.
    std::optional<double> kmIfFar(LatLon point) const;

    QString extract_;
    std::function<void()> onChange_;
    QLineEdit* line_;
    QComboBox* matches_;
    QLabel* note_;
    ImportMap* map_;
    std::vector<LatLon> stops_;  ///< without those that are probably wrong
    Answer answer_;
    Answer last_;               ///< what stands in the line until the user changes it
    bool isOwnAnswer_ = false;  ///< the user has typed or clicked
    std::string matchedAddress_;
    std::shared_ptr<const AddressBook> book_;
    QString readError_;
    Job reader_;
};

}  // namespace steadyplan

#pragma once

#include "model/common/invariants.h"
#include "model/fields/field_table.h"

// Private to model/fields: how the rows of the tables are written.
namespace steadyplan {

template <class T>
FieldValue toFieldValue(const T& member) {
    if constexpr (std::is_enum_v<T>) {
        return keyword(member);
    } else if constexpr (requires { member.has_value(); }) {
        return member ? FieldValue(*member) : FieldValue();
    } else {
        return member;
    }
}

template <class T>
T fromFieldValue(FieldValue value) {
    if constexpr (std::is_enum_v<T>) {
        return fromKeyword<T>(std::get<std::string>(value)).value();
    } else if constexpr (requires(T member) { member.has_value(); }) {
        return std::get<typename T::value_type>(std::move(value));
    } else {
        return std::get<T>(std::move(value));
    }
}

/// A row, with a call for each thing about it that is not as usual. Its default is that of the member.
template <class Record>
class Row : public FieldRow<Record> {
public:
    template <class T>
    Row(T Record::* member, const char* key, FieldType type, const char* title, const char* help = "")
        : FieldRow<Record>{{.key = key, .type = type, .title = title, .help = help}} {
        this->get = [member](const Record& record) { return toFieldValue(record.*member); };
        this->set = [member, type](Record& record, FieldValue value) {
            // No goods and 0 goods are the same, and files write both as 0.
            if (auto* load = std::get_if<Load>(&value); load != nullptr && type == FieldType::goods && load->of() == 0)
                load->set("", std::nullopt);
            record.*member = value.index() == 0 ? Record().*member : fromFieldValue<T>(std::move(value));
        };
        this->fallback = this->get(Record());
        if constexpr (std::is_enum_v<T>) {
            for (const std::string& word : allKeywords<T>()) this->choices.push_back({word});
        }
    }

    Row& since(int formatVersion) { return with(&FieldSpec::version, formatVersion); }
    Row& headed(const char* words) { return with(&FieldSpec::headers, words); }
    Row& alwaysShown() { return with(&FieldSpec::basic, true); }
    Row& alwaysWritten() { return with(&FieldSpec::writtenIfEmpty, true); }
    Row& mandatory() { return alwaysWritten().with(&FieldSpec::required, true); }
    Row& within(double least, double most) { return with(&FieldSpec::low, least).with(&FieldSpec::high, most); }
    /// In the order of the enum's values.
    Row& choosing(std::initializer_list<const char*> titles) {
        STEADYPLAN_ASSERT(titles.size() == this->choices.size());
        for (int index = 0; const char* own : titles) this->choices[index++].title = own;
        return *this;
    }

private:
    template <class T>
    Row& with(T FieldSpec::* property, T value) {
        this->*property = value;
        return *this;
    }
};

/// The rows of a member that is a record itself, as rows of its owner. With a `prefix` the file nests them.
template <class Record, class Part>
FieldTable<Record> rowsOf(Part Record::* member, const FieldTable<Part>& parts, const std::string& prefix = "") {
    FieldTable<Record> rows;
    for (const FieldRow<Part>& part : parts) {
        rows.push_back(
            {part, [member, get = part.get](const Record& record) { return get(record.*member); },
             [member, set = part.set](Record& record, FieldValue value) { set(record.*member, std::move(value)); }});
        rows.back().key = prefix + part.key;
    }
    return rows;
}

template <class Record>
FieldTable<Record> joined(std::initializer_list<FieldTable<Record>> tables) {
    FieldTable<Record> rows;
    for (const FieldTable<Record>& table : tables) rows.insert(rows.end(), table.begin(), table.end());
    return rows;
}

/// The id and the name. Only the id of a stop, depot or site is one that locks and plans refer to.
FieldTable<Label> labelRows(FieldType idType, const char* idHeaders, const char* nameHeaders);
FieldTable<Label> stopLabelRows();

template <class Record>
Row<Record> serviceRow(Duration Record::* member) {
    return Row(member, "service", FieldType::duration, sayLater("Minutes"),
               sayLater("Time spent there: 12, 12±2 or 10/12/18"))
        .alwaysShown()
        .headed(
            "service servicetime serviceduration duration stoptime unloading unloadingtime unloadtime dwelltime "
            "visittime visitduration timeatstop minutes obsluga czasobslugi rozladunek czasrozladunku postoj "
            "czaspostoju czastrwania czaswizyty dureevisite duree dauer");
}

template <class Record>
Row<Record> locksRow(std::vector<std::string> Record::* member) {
    return Row(member, "first", FieldType::stopIds, sayLater("Locked first"),
               sayLater("The stops, parted by commas, that every plan must begin with"))
        .alwaysShown()
        .headed("first lockedfirst locked firststops najpierw zablokowane");
}

template <class Record>
Row<Record> dayStartRow(double Record::* member) {
    return Row(member, "start", FieldType::clock, sayLater("Leave at"), sayLater("When the day starts, as in 7:30"))
        .alwaysShown();
}

}  // namespace steadyplan

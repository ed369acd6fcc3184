#pragma once

#include "model/fields/field_table.h"
#include "model/io/json_fields.h"

// Private to model/io: the fields that a record's table lists, from and to JSON.
namespace steadyplan {

Duration readDuration(const Json& value, const std::string& path, JsonNotes& notes);

/// Nothing where the field is absent or wrong.
FieldValue readField(JsonFields& object, const FieldSpec& field);

/// Leaves out the fields of nested objects, which are records with tables of their own.
template <class Record>
void readFields(JsonFields& object, Record& record) {
    for (const FieldRow<Record>& field : fieldsOf<Record>()) {
        if (FieldValue value = readField(object, field); value.index() != 0) field.set(record, std::move(value));
    }
}

/// For a record that is nothing but its table's fields and its extras.
template <class Record>
Record readRecord(JsonFields object) {
    Record record;
    readFields(object, record);
    record.extras = object.extras();
    return record;
}

/// 12 rather than 12.0, as people write it.
Json numberJson(double value);
Json durationJson(const Duration& duration);

/// Adds the fields of `extras` that `object` lacks. Those named in `awake` were unknown in the file that they came
/// from but would be rules in this one, and so go under kDormantKey.
Json withExtras(Json object, const Extras& extras, const std::vector<std::string>& awake = {});

/// The record's keys that came after version 1, up to `version`.
template <class Record>
std::vector<std::string> laterKeys(int version) {
    std::vector<std::string> keys;
    for (const FieldSpec& field : fieldsOf<Record>()) {
        if (field.version > 1 && field.version <= version) keys.push_back(field.key.substr(0, field.key.find('.')));
    }
    return keys;
}

/// Leaves out what is empty, and a later version's field that is at its default.
void writeField(Json& object, const FieldSpec& field, const FieldValue& value);

/// As readFields().
template <class Record>
Json fieldsJson(const Record& record) {
    Json object = Json::object();
    for (const FieldRow<Record>& field : fieldsOf<Record>()) writeField(object, field, field.get(record));
    return object;
}

}  // namespace steadyplan

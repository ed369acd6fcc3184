#include "ui/editors/sheets/field.h"

#include <algorithm>

namespace steadyplan {

bool liesWithin(std::string_view path, std::string_view whole) {
    return path.starts_with(whole) &&
           (path.size() == whole.size() || path[whole.size()] == '.' || path[whole.size()] == '[');
}

int fieldNamed(const std::vector<Field>& fields, std::string_view key) {
    int holder = kNone;
    int part = kNone;
    for (int index = 0; index < sizeOf(fields); ++index) {
        const std::string& own = fields[index].key;
        if (own == key) return index;
        if (liesWithin(key, own) && (holder == kNone || own.size() > fields[holder].key.size())) holder = index;
        if (liesWithin(own, key) && part == kNone) part = index;
    }
    return part != kNone ? part : holder;
}

std::vector<Field> fieldsOfForm(const Form& form, const Project& project) {
    std::vector<Field> fields;
    for (Form::Section& section : form.sections(project)) std::ranges::move(section.fields, std::back_inserter(fields));
    return fields;
}

FieldTitles::FieldTitles(const Editors& editors, const Project& project) {
    for (const Sheet& sheet : editors.sheets) {
        wholePaths_.push_back({sheet.rowTitle ? sheet.path(project, 0) : sheet.key, sheet.title});
        if (!sheet.rowTitle) columns_[sheet.key] = sheet.fields(project);
    }
    for (const Form& form : editors.forms) {
        for (const Form::Section& section : form.sections(project)) {
            for (const Field& field : section.fields)
                wholePaths_.push_back({field.key, field.type == Field::Type::flag ? section.title : field.title});
        }
    }
}

std::string FieldTitles::of(const std::string& path) const {
    const std::size_t bracket = path.find('[');
    const auto sheet = bracket == std::string::npos ? columns_.end() : columns_.find(path.substr(0, bracket));
    const std::vector<Field>& fields = sheet == columns_.end() ? wholePaths_ : sheet->second;
    // In a sheet, the key is what follows the row, and rows can be nested: "firms[0].branches[1].lat".
    std::size_t start = sheet == columns_.end() ? 0 : path.find('.') + 1;
    do {
        if (const int found = fieldNamed(fields, std::string_view(path).substr(start)); found != kNone)
            return fields[found].title;
        start = path.find('.', start) + 1;
    } while (start != 0 && sheet != columns_.end());
    return "";
}

}  // namespace steadyplan

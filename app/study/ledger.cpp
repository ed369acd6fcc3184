#include "app/study/ledger.h"

#include <filesystem>
#include <fstream>
#include <sstream>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/text_encoding.h"

namespace steadyplan::cli {

Ledger::Ledger(std::string path, std::vector<std::string> keys, std::string settings)
    : path_(std::move(path)), keys_(std::move(keys)), settings_(std::move(settings)) {
    std::string header = "case,group";
    for (const std::string& key : keys_) header += "," + key;
    header += ",settings\n";
    const std::string text = std::filesystem::exists(path_) ? decodeText(readFile(path_)) : "";
    if (text.empty()) {
        appendText(header);
    } else if (!text.starts_with(header)) {
        throw InputError(phrase("%1: this is not a results file of this study; name another with -o", path_));
    } else if (text.back() != '\n') {
        appendText("\n");
    }
}

std::map<std::string, CaseResult> Ledger::read() const {
    std::map<std::string, CaseResult> results;
    std::istringstream lines(decodeText(readFile(path_)));
    int number = 0;
    for (std::string line; std::getline(lines, line);) {
        ++number;
        // The settings come last, so a line that has them is whole.
        if (!line.ends_with("," + settings_)) continue;
        std::istringstream cells(line);
        CaseResult result;
        std::getline(cells, result.name, ',');
        std::getline(cells, result.group, ',');
        for (const std::string& key : keys_) {
            std::string cell;
            std::getline(cells, cell, ',');
            try {
                if (!cell.empty()) result.figures[key] = parseNumber(cell);
            } catch (const InputError& error) {
                throw InputError(locate(phrase("%1: line %2, %3", path_, number, key), error.what()));
            }
        }
        results.emplace(result.name, result);
    }
    return results;
}

void Ledger::append(const CaseResult& result) const {
    std::string line = result.name + "," + result.group;
    for (const std::string& key : keys_)
        line += "," + (result.figures.contains(key) ? formatNumber(result.figures.at(key), 6) : "");
    appendText(line + "," + settings_ + "\n");
}

void Ledger::appendText(const std::string& text) const {
    std::ofstream file(path_, std::ios::app | std::ios::binary);
    if (!(file << text << std::flush)) throw SystemError(phrase("%1: cannot write", path_));
}

}  // namespace steadyplan::cli

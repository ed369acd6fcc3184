#pragma once

#include <QWidget>

#include "ui/document/streets.h"

class QLineEdit;

namespace steadyplan {

class FileActions;
class MapPage;
class TileLayer;

/// The commands for real streets and the online background, the map's search box, and a strip that shows their
/// progress.
class StreetActions : public QWidget {
public:
    StreetActions(Workspace& workspace, FileActions& files, MapPage& page);

    Streets& streets() { return streets_; }
    std::shared_ptr<const StreetMap> map() const { return streets_.map(); }

private:
    void makeStrip();
    void chooseExtract();
    void chooseTiles(bool wanted);
    void showTiles(const QString& pattern);
    void search(const QString& text);
    void refresh();

    Workspace& workspace_;
    FileActions& files_;
    MapPage& page_;
    Streets streets_;
    TileLayer* tiles_ = nullptr;
    QAction* choose_;
    QAction* lookUp_;
    QAction* online_;
};

}  // namespace steadyplan

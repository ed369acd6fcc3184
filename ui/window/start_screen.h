#pragma once

#include <QWidget>

class QVBoxLayout;

namespace steadyplan {

class FileActions;

/// The three kinds, an example of each, a spreadsheet, or a recent file.
class StartScreen : public QWidget {
public:
    explicit StartScreen(FileActions& files);

protected:
    void showEvent(QShowEvent* event) override;

private:
    FileActions& files_;
    QVBoxLayout* recent_;
};

}  // namespace steadyplan

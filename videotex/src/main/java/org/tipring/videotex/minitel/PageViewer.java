package org.tipring.videotex.minitel;

import org.tipring.core.Bytes;
import org.tipring.videotex.Display;
import org.tipring.videotex.minitel.ScreenModule.Mode;
import org.tipring.videotex.screen.Screen;

/**
 * Shows a stored or overheard page. It obeys the protocol commands that change the screen and swallows the rest, so a
 * page that hangs up or turns on error correction is still seen whole.
 */
public final class PageViewer implements Display {
    private final ScreenModule module;
    private final EntityFilter entities;

    public PageViewer(Model model) {
        module = new ScreenModule(model, this::notice);
        CommandFilter filter = new CommandFilter(new CommandFilter.Listener() {
            @Override
            public void data(int code) {
                module.write(code);
            }

            @Override
            public void command(Command command) {
                command.operation().ifPresent(operation -> obey(operation, command));
            }
        });
        entities = new EntityFilter(module, filter::accept, lifted -> {});
    }

    /** Returns the screen that a page leaves on the {@linkplain Model#EMULATOR most capable model}. */
    public static Screen show(Bytes page) {
        PageViewer viewer = new PageViewer(Model.EMULATOR);
        viewer.write(page);
        return viewer.screen();
    }

    @Override
    public void write(int octet) {
        entities.accept(octet);
    }

    @Override
    public Screen screen() {
        return entities.over(module.screen());
    }

    private void notice(ScreenModule.Notice notice) {
        if (notice == ScreenModule.Notice.RETURN_TO_VIDEOTEX && module.mode() == Mode.TELEINFORMATIQUE) {
            module.setMode(Mode.VIDEOTEX);
        }
    }

    private void obey(Operation operation, Command command) {
        switch (operation) {
            case RESET -> {
                module.setMode(Mode.VIDEOTEX);
                module.reset();
            }
            case START, STOP -> {
                if (command.argument(0) == Command.SCROLL) {
                    module.setScrolling(operation == Operation.START);
                }
            }
            case MIXED_MODE, TELEINFORMATIQUE -> {
                if (command.argument(0) == Command.ENTER) {
                    module.setMode(operation == Operation.MIXED_MODE ? Mode.MIXED : Mode.TELEINFORMATIQUE);
                } else if (command.argument(0) == Command.LEAVE) {
                    module.setMode(Mode.VIDEOTEX);
                }
            }
            default -> {}
        }
    }
}

// The script of the kits' test page: the same form in each kit's modal dialog, with the kit's defaults.
import { promptOptions, SignInPrompt } from "manual:own-prompt";
import * as Headless from "@headlessui/react";
import { createIapSession } from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";
import MuiDialog from "@mui/material/Dialog";
import * as Radix from "@radix-ui/react-dialog";
import { Modal as BootstrapModal } from "bootstrap";
import { StrictMode, useEffect, useRef, useState } from "react";
import * as Aria from "react-aria-components";
import { createRoot } from "react-dom/client";

const backdrop = { position: "fixed", inset: 0, background: "#0006" };
const panel = { position: "fixed", inset: "20% 20% auto", background: "#fff" };

const dialogs = {
  "React Aria": ({ close, children }) => (
    <Aria.ModalOverlay
      isOpen
      isDismissable
      onOpenChange={close}
      style={backdrop}
    >
      <Aria.Modal style={panel}>
        <Aria.Dialog aria-label="Edit">{children}</Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
  Radix: ({ close, children }) => (
    <Radix.Root open onOpenChange={close}>
      <Radix.Portal>
        <Radix.Overlay style={backdrop} />
        <Radix.Content style={panel} aria-describedby={undefined}>
          <Radix.Title>Edit</Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
  MUI: ({ close, children }) => (
    <MuiDialog open onClose={close}>
      {children}
    </MuiDialog>
  ),
  "Headless UI": ({ close, children }) => (
    <Headless.Dialog open onClose={close}>
      <Headless.DialogBackdrop style={backdrop} />
      <Headless.DialogPanel style={panel}>{children}</Headless.DialogPanel>
    </Headless.Dialog>
  ),
  Bootstrap({ close, children }) {
    const element = useRef();
    useEffect(() => {
      element.current.addEventListener("hide.bs.modal", close);
      BootstrapModal.getOrCreateInstance(element.current).show();
    }, [close]);
    return (
      <div className="modal" tabIndex={-1} ref={element}>
        <div className="modal-dialog">
          <div className="modal-content">{children}</div>
        </div>
      </div>
    );
  },
};

function App({ Dialog, OwnPrompt }) {
  const [open, setOpen] = useState(false);
  t.openDialog = () => setOpen(true);
  return (
    <main>
      <h1>Notes</h1>
      {open && (
        <Dialog close={() => setOpen(false)}>
          <input id="note" aria-label="Note" />
          <button type="button">Save</button>
        </Dialog>
      )}
      {OwnPrompt && <OwnPrompt />}
    </main>
  );
}

globalThis.t = {
  start(kit, options) {
    t.session = createIapSession({
      ...(options.prompt === false && promptOptions),
      silent: false,
      autoOpen: false,
      ...options,
    });
    // The one name that the manual's snippets take for granted.
    globalThis.session = t.session;
    createRoot(document.querySelector("#root")).render(
      <StrictMode>
        <App
          Dialog={dialogs[kit]}
          OwnPrompt={options.prompt === false && SignInPrompt}
        />
      </StrictMode>,
    );
  },
  save() {
    t.outcome = createIapFetch(t.session)("/notes", { method: "POST" }).then(
      ({ status }) => status,
      ({ code }) => code,
    );
  },
};

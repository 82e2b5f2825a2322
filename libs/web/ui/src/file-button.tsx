import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from './button';
import type { IconName } from './icon';

interface FileButtonProps {
  onFiles: (files: File[]) => void;
  /** As for `<input type="file">`. */
  accept?: string;
  multiple?: boolean;
  kind?: 'plain' | 'primary' | 'quiet';
  icon?: IconName;
  children: ComponentChildren;
}

/** A button that opens the system's file chooser. */
export function FileButton({ onFiles, accept, multiple, ...button }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ currentTarget }) => {
          const files = Array.from(currentTarget.files ?? []);
          // Otherwise choosing the same file again would raise no event.
          currentTarget.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}

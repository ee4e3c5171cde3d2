// A design system's components, in the style of shadcn/ui. They know nothing of phones.
import type { ComponentProps, ReactNode } from 'react';

export const Input = (props: ComponentProps<'input'>) => (
  <input
    className="h-10 w-full rounded-md border border-input bg-surface px-3 text-base shadow-xs outline-none placeholder:text-muted focus-visible:border-ring focus-visible:ring-3 focus-visible:ring-ring/40 aria-invalid:border-destructive aria-invalid:ring-destructive/25"
    {...props}
  />
);

export const Button = (props: ComponentProps<'button'>) => (
  <button
    className="h-10 rounded-md bg-foreground px-4 text-sm font-medium text-background outline-none hover:opacity-90 focus-visible:ring-3 focus-visible:ring-ring/60"
    {...props}
  />
);

interface FieldProps {
  id: string;
  label: string;
  error: string | undefined;
  /** Gets the props that tie an input to its label and its message. */
  children(props: ComponentProps<'input'>): ReactNode;
}

export const Field = ({ id, label, error, children }: FieldProps) => (
  <div className="grid gap-2">
    <label htmlFor={id} className="text-sm font-medium">
      {label}
    </label>
    {children({ id, 'aria-invalid': !!error, 'aria-describedby': error && `${id}-error` })}
    {error && (
      <p id={`${id}-error`} role="alert" className="text-sm text-destructive">
        {error}
      </p>
    )}
  </div>
);

import { PhoneListInput } from 'phone-list-field/react';
import ContactForm from './contact-form.jsx';

export default function Page() {
  return (
    <main>
      <ContactForm />
      {/* A server component can render the field too, if it passes no functions. */}
      <PhoneListInput label="Head office" country="GB" defaultValue="+442079460958" readOnly />
    </main>
  );
}

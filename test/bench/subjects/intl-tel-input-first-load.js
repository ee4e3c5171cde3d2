// All that its field needs to show. It can load its checks and its formatting later.
import intlTelInput from 'intl-tel-input';

window.intlTelInput = intlTelInput;

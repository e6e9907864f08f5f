import { InputType, ObjectType } from 'type-graphql';

/** One class for a value that is read back as it was written. */
export function InputAndObjectType(
  inputName: string,
  objectName: string,
  description: string,
): ClassDecorator {
  return (target) => {
    InputType(inputName, { description })(target);
    ObjectType(objectName, { description })(target);
  };
}
